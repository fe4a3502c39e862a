import { type RunSpec, showsFrames } from '../../formats/run-spec.ts';
import type { Citations } from '../../lessons/papers/citations/citation.ts';
import { CITATIONS } from '../../lessons/papers/citations/index.ts';
import { FIGURES, type Figure, stepOf } from '../../lessons/papers/figures.ts';
import { labelKeyOf } from '../../lessons/papers/notation.ts';
import { lookUp, PAPERS, type Paper, type PaperId } from '../../lessons/papers/papers.ts';
import { procedureOf } from './labels.ts';
import { recordingOf } from './record.ts';

export interface Sources {
  citations: Citations;
  /** What the paper's labels mean, if there are any. */
  labelKey?: string;
}

export function sourcesOf(spec: RunSpec): Sources {
  if (showsFrames(spec)) return { citations: {} };
  const procedure = procedureOf(spec);
  return { citations: lookUp(CITATIONS, procedure), labelKey: labelKeyOf(procedure) };
}

export interface IndexedPaper extends Paper {
  id: PaperId;
  figures: (Figure & { step?: number })[];
}

export const index = (): IndexedPaper[] =>
  (Object.keys(PAPERS) as PaperId[]).map((id) => ({
    id,
    ...PAPERS[id],
    figures: FIGURES[id].map((figure) => ({
      ...figure,
      step: figure.run && stepOf(figure.run, recordingOf(figure.run.spec).recording),
    })),
  }));
