import { type Rows, toRows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../../core/problems/limits.ts';
import { orderOf } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
import { Driver } from '../../core/run/driver.ts';
import { shortfallOf } from '../../core/run/result.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { MAX_INPUT_BYTES } from '../../formats/text/decode.ts';
import { traceOfRun } from '../../formats/trace-lines.ts';
import { type NumberFormat, writeNumbers } from '../../formats/write-numbers.ts';
import { labellerFor } from './labels.ts';
import { recordingOf } from './record.ts';
import type { Display, View } from './types.ts';
import { viewOf } from './view.ts';

export function panels(spec: RunSpec, indices: number[], display: Display): View[] {
  const { recording } = recordingOf(spec);
  const labeller = display.labels ? labellerFor(spec) : undefined;
  return indices.map((index) => viewOf(recording, index, display, labeller));
}

export type Quantity = 'eigenvalues' | 'errors' | 'eigenvectors' | 'matrix';

function matrixAt(spec: RunSpec, step: number): Rows {
  const { expression, size } = recordingOf(spec).recording.frame(step);
  if (size > MAX_DENSE_ORDER + 1) throw new InputError(`A dense matrix may have order up to ${MAX_DENSE_ORDER}.`);
  return toRows(evaluate(expression, size));
}

/** Eigenvectors are the columns of their matrix. */
export function numbersText(spec: RunSpec, quantity: Quantity, step: number, format: NumberFormat): string {
  if (quantity === 'matrix') return writeNumbers('A', matrixAt(spec, step), format);
  const problem = loadSource(spec.source);
  const result = solve(problem, {
    ...spec.options,
    vectors: quantity === 'eigenvectors',
    errors: quantity === 'errors',
  });
  const { eigenvalues, errors, eigenvectors, message } = result;
  const write = (name: string, rows: Rows): string =>
    writeNumbers(name, rows, format, shortfallOf(result, orderOf(problem)));
  const values = quantity === 'eigenvalues' ? eigenvalues : errors;
  if (values?.length) {
    const column = values.map((value) => [value]);
    return write(quantity, column);
  }
  if (!eigenvectors) throw new InputError(`There are no ${quantity}. ${message}`);
  const columns = eigenvectors[0].map((_, i) => eigenvectors.map((vector) => vector[i]));
  return write('V', columns);
}

export function traceFile({ source, options }: RunSpec): Blob {
  const lines: string[] = [];
  let length = 0;
  for (const line of traceOfRun(new Driver(loadSource(source), options))) {
    length += line.length;
    if (length > MAX_INPUT_BYTES) throw new InputError('This trace is over 128 MB. Write it with eigenchase trace.');
    lines.push(line);
  }
  return new Blob(lines, { type: 'application/jsonl' });
}
