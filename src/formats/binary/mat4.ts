import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { type Grid, matrixOrPolynomial, scalarOf, sparseGrid } from '../shared/shape.ts';
import { damaged } from './mat-elements.ts';
import { numberReader, viewOf } from './numbers.ts';
import { checkVariableCount, readVariables, type Variable } from './variables.ts';

const HEADER_BYTES = 20;
const MAX_NAME_BYTES = 256;
const STORAGE_TYPES = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];
const KINDS = ['dense', 'text', 'sparse'] as const;

interface Header {
  little: boolean;
  /** Whether the numbers are those of a VAX or a Cray. */
  foreign: boolean;
  storage: string;
  kind: (typeof KINDS)[number];
  height: number;
  width: number;
  complex: boolean;
  nameBytes: number;
}

/** Five integers: a type code, two sizes, a flag and a name's length. The code's digits give machine, storage and kind. */
function headerOf(bytes: Uint8Array): Header | undefined {
  if (bytes.length <= HEADER_BYTES) return undefined;
  for (const little of [true, false]) {
    const [type, height, width, flag, nameBytes] = [0, 4, 8, 12, 16].map((at) => viewOf(bytes).getUint32(at, little));
    const [storage, kind] = [STORAGE_TYPES[Math.floor((type % 1000) / 10)], KINDS[type % 10]];
    if (type < 5000 && storage && kind && flag <= 1 && nameBytes > 1 && bytes[HEADER_BYTES + nameBytes - 1] === 0) {
      return { little, foreign: type >= 2000, storage, kind, height, width, complex: flag === 1, nameBytes };
    }
  }
  return undefined;
}

/** Version 4 has no signature. */
export const isMat4 = (bytes: Uint8Array): boolean => headerOf(bytes) !== undefined;

/** A sparse matrix is a table of row, column, real and perhaps imaginary part. Its last row gives the size. */
function sparseOf({ height, width }: Header, number: (index: number) => number): Grid {
  if (height === 0 || (width !== 3 && width !== 4)) throw damaged('a sparse matrix has no list of entries');
  const cell = (k: number, column: number): number => (column < width ? number(k + column * height) : 0);
  return sparseGrid(cell(height - 1, 0), cell(height - 1, 1), function* () {
    for (let k = 0; k < height - 1; k++) yield [cell(k, 0) - 1, cell(k, 1) - 1, scalarOf(cell(k, 2), cell(k, 3))];
  });
}

function takeVariable(bytes: Uint8Array, report: Report): { variable: Variable; length: number } {
  const header = headerOf(bytes);
  if (!header) throw damaged('a variable has no valid header');
  const { little, storage, kind, height, width, complex, nameBytes } = header;
  const read = numberReader(storage, report);
  if (header.foreign || !read) throw new InputError('This .mat file holds VAX or Cray numbers, which are not read.');
  const name = new TextDecoder().decode(
    bytes.subarray(HEADER_BYTES, HEADER_BYTES + Math.min(nameBytes - 1, MAX_NAME_BYTES)),
  );
  const [start, count, step] = [HEADER_BYTES + nameBytes, height * width, Number(storage[1])];
  const length = start + count * step * (complex && kind !== 'sparse' ? 2 : 1);
  if (length > bytes.length) {
    throw new InputError(`This .mat file is cut short: ${name} needs ${length} bytes, and ${bytes.length} are left.`);
  }
  if (kind === 'text') return { variable: { name, size: 'text' }, length };
  const view = viewOf(bytes);
  const number = (index: number): number => read(view, start + index * step, little);
  const at: Grid['at'] = (i, j) => scalarOf(number(i + j * height), complex ? number(count + i + j * height) : 0);
  const grid = kind === 'sparse' ? sparseOf(header, number) : { height, width, at };
  const size = `${grid.height} × ${grid.width}${kind === 'sparse' ? ' sparse' : ''}`;
  return { variable: { name, size, grid, read: () => matrixOrPolynomial(grid) }, length };
}

/** A MAT-file of version 4, which is its variables one after another. */
export function readMat4(bytes: Uint8Array, report: Report): Problem {
  const variables: Variable[] = [];
  for (let at = 0; at < bytes.length; ) {
    const { variable, length } = takeVariable(bytes.subarray(at), report);
    checkVariableCount(variables.push(variable), '.mat');
    at += length;
  }
  return readVariables(variables, '.mat', report);
}
