import { toRows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../../core/problems/limits.ts';
import { orderOf } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
import { Driver } from '../../core/run/driver.ts';
import { countOf, shortfallOf } from '../../core/run/result.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { matricesOf } from '../../core/trace/frame.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { MAX_INPUT_BYTES } from '../../formats/text/decode.ts';
import { traceOfRun } from '../../formats/trace-lines.ts';
import { type NumberFormat, writeColumn, writeMatrix, writePencil } from '../../formats/write-numbers.ts';
import { labellerFor } from './labels.ts';
import { problemOf } from './problem-of.ts';
import { recorded } from './runs.ts';
import type { Display, View } from './types.ts';
import { viewOf } from './view.ts';

export async function panels(spec: RunSpec, indices: number[], display: Display): Promise<View[]> {
  const { recording } = await recorded(spec);
  const labeller = display.labels ? await labellerFor(spec) : undefined;
  return indices.map((index) => viewOf(recording, index, display, labeller));
}

export type Quantity = 'eigenvalues' | 'errors' | 'eigenvectors' | 'matrix';

async function matricesText(spec: RunSpec, step: number, format: NumberFormat): Promise<string> {
  const frame = (await recorded(spec)).recording.frame(step);
  if (frame.size > MAX_DENSE_ORDER + 1) throw new InputError(`A dense matrix may have order up to ${MAX_DENSE_ORDER}.`);
  const [a, b] = matricesOf(frame).map((expression) => toRows(evaluate(expression, frame.size)));
  return b ? writePencil(a, b, format) : writeMatrix('A', a, format);
}

/** Eigenvectors are the columns of their matrix. Infinite eigenvalues come last, and have neither errors nor vectors. */
export async function numbersText(
  spec: RunSpec,
  quantity: Quantity,
  step: number,
  format: NumberFormat,
): Promise<string> {
  if (quantity === 'matrix') return matricesText(spec, step, format);
  const problem = await problemOf(spec.source);
  const result = solve(problem, {
    ...spec.options,
    vectors: quantity === 'eigenvectors',
    errors: quantity === 'errors',
  });
  const { eigenvalues, infinite = 0, errors, eigenvectors, message } = result;
  const shortfall = shortfallOf(result, orderOf(problem));
  if (quantity === 'eigenvalues' && countOf(result) > 0)
    return writeColumn(quantity, eigenvalues, format, shortfall, infinite);
  const leftOut =
    infinite > 0
      ? `Infinite eigenvalues have no ${quantity} here, and there ${infinite === 1 ? 'is' : 'are'} ${infinite}.`
      : '';
  const partial = `${shortfall ?? ''} ${leftOut}`.trim() || undefined;
  if (errors?.length) return writeColumn(quantity, errors, format, partial);
  if (!eigenvectors?.length)
    throw new InputError(`There are no ${quantity}. ${message ?? 'Every eigenvalue is infinite.'}`);
  const columns = eigenvectors[0].map((_, i) => eigenvectors.map((vector) => vector[i]));
  return eigenvectors.length === 1 && columns.length > 1
    ? writeColumn('V', eigenvectors[0], format, partial)
    : writeMatrix('V', columns, format, partial);
}

export async function traceFile({ source, options }: RunSpec): Promise<Blob> {
  const lines: string[] = [];
  let length = 0;
  for (const line of traceOfRun(new Driver(await problemOf(source), options))) {
    length += line.length;
    if (length > MAX_INPUT_BYTES) throw new InputError('This trace is over 128 MB. Write it with eigenchase trace.');
    lines.push(line);
  }
  return new Blob(lines, { type: 'application/jsonl' });
}
