import type { Problem } from '../../core/problems/problem.ts';
import type { Cell } from '../../formats/write-table.ts';

export interface Settings {
  /** A quick run takes a second or so. A full one has the paper's sizes, as far as minutes allow. */
  size: 'quick' | 'full';
  seed: number;
  /** The user's own problem, for an experiment that takes one. */
  problem?: Problem;
}

/** Columns of a table against one of its columns, all given by their headers. */
export interface Plot {
  x: string;
  y: string[];
  yLabel: string;
  xScale?: 'linear' | 'log';
  yScale: 'linear' | 'log';
  /** A plot for each value in this column. */
  facet?: string;
}

/** The header of a column that holds the paper's own figures begins with "Printed". */
export interface ResultTable {
  title: string;
  columns: string[];
  rows: Cell[][];
  plots?: Plot[];
}

/** One claim of the paper beside what was measured. Everything in it but `claim` is worked out from the tables. */
export interface Verdict {
  claim: string;
  measured: string;
  agreement: 'agrees' | 'partly agrees' | 'differs' | 'not comparable';
}

export interface Findings {
  tables: ResultTable[];
  verdicts: Verdict[];
}

export interface ExperimentInfo {
  id: string;
  title: string;
  /** Authors and year. */
  paper: string;
  /** What is computed, and where that departs from the paper. */
  summary: string;
  /** The kind of problem that the user may add. */
  takes?: Problem['kind'];
}

export interface Experiment extends ExperimentInfo {
  /** Reports the share done, from 0 to 1, between solves. */
  run(settings: Settings, onProgress: (share: number) => void): Findings;
}
