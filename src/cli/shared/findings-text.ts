import { groupsOf, isNumericColumn, KIND_NAMES, readableCell } from '../../experiments/presentation.ts';
import type { ExperimentInfo, Findings, ResultTable, Settings } from '../../experiments/shared/experiment.ts';
import { writeCsv } from '../../formats/write-table.ts';

export type ExperimentReport = ExperimentInfo & Omit<Settings, 'problem'> & Findings;

function tableText({ title, columns, rows }: ResultTable): string {
  const lines = [columns, ...rows.map((row) => columns.map((_, j) => readableCell(row[j])))];
  const pads = columns.map((_, j) => {
    const width = lines.reduce((most, line) => Math.max(most, line[j].length), 0);
    return isNumericColumn(rows, j) ? (text: string) => text.padStart(width) : (text: string) => text.padEnd(width);
  });
  return [
    title,
    ...lines.map((line) =>
      line
        .map((text, j) => pads[j](text))
        .join('  ')
        .trimEnd(),
    ),
  ].join('\n');
}

const paragraphs = (parts: string[]): string => `${parts.join('\n\n')}\n`;

/** JSON has no NaN or Infinity, and null stands for an empty cell. */
const json = (value: unknown): string =>
  `${JSON.stringify(value, (_, x) => (typeof x === 'number' && !Number.isFinite(x) ? String(x) : x))}\n`;

export const REPORT_WRITERS = {
  text: ({ title, paper, size, seed, summary, verdicts, tables }: ExperimentReport) =>
    paragraphs([
      `${title}\n${paper}; ${size} run, seed ${seed}`,
      summary,
      ...verdicts.map(
        ({ claim, measured, agreement }) => `Claim:    ${claim}\nMeasured: ${measured}\nVerdict:  ${agreement}`,
      ),
      ...tables.map(tableText),
    ]),
  csv: ({ tables }: ExperimentReport) =>
    tables.map(({ title, columns, rows }) => writeCsv([[title], columns, ...rows])).join('\n'),
  json,
};

export type Format = keyof typeof REPORT_WRITERS;

export const LIST_WRITERS: Record<Format, (list: ExperimentInfo[]) => string> = {
  text(list) {
    const width = Math.max(...list.map(({ id }) => id.length));
    const lineOf = ({ id, title, takes }: ExperimentInfo): string =>
      `  ${id.padEnd(width)}  ${title}${takes ? ` (FILE: a ${KIND_NAMES[takes]})` : ''}`;
    return paragraphs(
      groupsOf(list, ({ paper }) => paper).map(([paper, group]) => [paper, ...group.map(lineOf)].join('\n')),
    );
  },
  csv: (list) =>
    writeCsv([
      ['id', 'title', 'paper', 'takes'],
      ...list.map(({ id, title, paper, takes }) => [id, title, paper, takes]),
    ]),
  json,
};
