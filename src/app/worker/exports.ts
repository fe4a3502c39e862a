import { type Rows, toRows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../../core/problems/limits.ts';
import { solve, trace } from '../../core/results/api.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { type Panel, panelsOf } from '../../diagram/export/figure.ts';
import { windowFrom } from '../../diagram/window.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { MAX_INPUT_BYTES } from '../../formats/text/decode.ts';
import { traceLines } from '../../formats/trace-lines.ts';
import { type NumberFormat, writeNumbers } from '../../formats/write-numbers.ts';
import { currentRun } from './current-run.ts';
import { recordTrace } from './record.ts';
import type { Display } from './types.ts';

export function panels(
  spec: RunSpec,
  step: number,
  count: number,
  { numbers, full, rows, first = 0 }: Display,
): Panel[] {
  const { length } = recordTrace(spec);
  const frames = Array.from({ length: Math.min(count + 1, length - step) }, (_, k) =>
    currentRun().recording.frame(step + k),
  );
  return panelsOf(frames, count, ({ size }) => ({ numbers, full, window: windowFrom(first, size, rows) }));
}

export type Quantity = 'eigenvalues' | 'eigenvectors' | 'matrix';

function rowsOf(spec: RunSpec, quantity: Quantity, step: number): Rows {
  if (quantity === 'matrix') {
    recordTrace(spec);
    const { expression, size } = currentRun().recording.frame(step);
    if (size > MAX_DENSE_ORDER + 1) throw new InputError(`A dense matrix may have order up to ${MAX_DENSE_ORDER}.`);
    return toRows(evaluate(expression, size));
  }
  const { eigenvalues, eigenvectors, message } = solve(loadSource(spec.source), {
    ...spec.options,
    vectors: quantity === 'eigenvectors',
  });
  if (quantity === 'eigenvalues' && eigenvalues.length > 0) return eigenvalues.map((value) => [value]);
  if (!eigenvectors) throw new InputError(`There are no ${quantity}. ${message}`);
  return eigenvectors[0].map((_, i) => eigenvectors.map((vector) => vector[i]));
}

/** Eigenvectors are the columns of their matrix. */
export const numbersText = (spec: RunSpec, quantity: Quantity, step: number, format: NumberFormat): string =>
  writeNumbers(
    { eigenvalues: 'eigenvalues', eigenvectors: 'V', matrix: 'A' }[quantity],
    rowsOf(spec, quantity, step),
    format,
  );

export function traceFile({ source, options }: RunSpec): Blob {
  const problem = loadSource(source);
  const lines: string[] = [];
  let length = 0;
  for (const line of traceLines(problem, options, trace(problem, options))) {
    length += line.length;
    if (length > MAX_INPUT_BYTES) throw new InputError('This trace is over 128 MB. Write it with eigenchase trace.');
    lines.push(line);
  }
  return new Blob(lines, { type: 'application/jsonl' });
}
