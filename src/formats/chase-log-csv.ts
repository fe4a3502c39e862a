import { type ChaseLog, isRotation, MAX_LOG_ORDER } from '../core/analysis/check/log.ts';
import { InputError } from '../core/problems/input-error.ts';
import { readWhole } from '../core/problems/read-values.ts';

const MAX_FIELDS = 3 + 2 * MAX_LOG_ORDER ** 2;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
const quoted = (text: string): string => `"${text.length > 24 ? `${text.slice(0, 24)}…` : text}"`;

/** A line of CSV as the object that JSON Lines would have. */
export function readCsvRecord(line: string): Record<string, unknown> {
  const [name, ...cells] = line.split(',', MAX_FIELDS + 1).map((cell) => cell.trim());
  if (cells.length >= MAX_FIELDS) throw new InputError(`This line is too long: the limit is order ${MAX_LOG_ORDER}.`);
  const kind = name.replace(/^"(\w+)"$/, '$1').toLowerCase();
  if (!['shift', 'rotation', 'phase', 'matrix'].includes(kind)) {
    throw new InputError(`A line begins with shift, rotation, phase or matrix and a comma, not with ${quoted(name)}.`);
  }
  if (cells.at(-1) === '') cells.pop();
  const [sweep, ...numbers] = cells.map((cell, i) => {
    const value = NUMBER.test(cell) ? Number(cell.replace(/d/i, 'e')) : Number.NaN;
    if (!Number.isFinite(value)) throw new InputError(`Field ${i + 2}, ${quoted(cell)}, is not a finite real number.`);
    return value;
  });
  const values = (from: number, count: number, after: string): unknown[] => {
    const rest = numbers.slice(from);
    if (rest.length === count) return rest;
    if (rest.length === 2 * count) return Array.from({ length: count }, (_, i) => rest.slice(2 * i, 2 * i + 2));
    throw new InputError(
      `After its ${after}, a ${kind} has ${count} numbers, or ${2 * count} if complex; here are ${rest.length}.`,
    );
  };
  if (kind === 'shift') return { sweep, shift: values(0, 1, 'sweep')[0] };
  if (kind === 'phase') return { sweep, row: numbers[0], phase: values(1, 1, 'sweep and row')[0] };
  if (kind === 'rotation') {
    const [c, s] = values(1, 2, 'sweep and row');
    return { sweep, row: numbers[0], c, s };
  }
  const order = readWhole(numbers[0], 'order, in field 3,', 1, MAX_LOG_ORDER);
  const entries = values(1, order ** 2, 'sweep and order');
  return { sweep, matrix: Array.from({ length: order }, (_, i) => entries.slice(i * order, (i + 1) * order)) };
}

export function writeCsvLog(log: ChaseLog): string {
  const lines = log.flatMap(({ shifts, factors, after }, sweep) => [
    ...shifts.map((shift) => `shift,${sweep},${shift}`),
    ...factors.flatMap((factor) => {
      if (isRotation(factor)) return `rotation,${sweep},${factor.row + 1},${factor.c},${factor.s}`;
      return 'phase' in factor ? `phase,${sweep},${factor.row + 1},${factor.phase}` : [];
    }),
    ...(after ? [`matrix,${sweep},${after.matrix.height},${after.matrix.data}`] : []),
  ]);
  return `${lines.join('\n')}\n`;
}
