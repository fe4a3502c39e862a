import type { Scalar } from '../../core/numeric/complex.ts';
import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { type Grid, matrixOrPolynomial, matrixPolynomial, scalarOf, sizeOf } from '../shared/shape.ts';
import { longDoubleReader } from './long-double.ts';
import { numberReader, viewOf } from './numbers.ts';

export interface NpyArray {
  dtype: string;
  fortranOrder: boolean;
  shape: number[];
  data: DataView;
}

const MAX_HEADER_BYTES = 65_535;
const RECORDS = 'records';
const NUMERIC = /^([<>|=]?)([biufc])(\d+)$/;

export const holdsNumbers = ({ dtype }: NpyArray): boolean => NUMERIC.test(dtype);

/** The header is a Python dictionary. Its three fields are matched as text, never evaluated. */
export function openNpy(bytes: Uint8Array): NpyArray {
  const cutShort = new InputError('This binary .npy file is cut short within its header.');
  if (bytes.length < 12) throw cutShort;
  const version = bytes[6];
  if (version < 1 || version > 3) throw new InputError(`This .npy file has version ${version}; 1 to 3 are read.`);
  const view = viewOf(bytes);
  const [start, length] = version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (start + length > bytes.length) throw cutShort;
  if (length > MAX_HEADER_BYTES) throw new InputError('The header of this .npy file is too large: the limit is 64 kB.');
  const text = new TextDecoder()
    .decode(bytes.subarray(start, start + length))
    .replace(/\s/g, '')
    .replaceAll('"', "'");
  const field = (name: string, value: RegExp): string => {
    const found = new RegExp(`'${name}':${value.source}`).exec(text);
    if (!found) throw new InputError(`The header of this .npy file has no valid "${name}".`);
    return found[1];
  };
  // Python 2 put an L after some integers.
  const lengths = field('shape', /\(((?:\d{1,20}L?(?:,|(?=\)))){0,64})\)/).match(/\d+/g) ?? [];
  return {
    dtype: text.includes("'descr':[") ? RECORDS : field('descr', /'([^']{1,24})'/),
    fortranOrder: field('fortran_order', /(True|False)/) === 'True',
    shape: lengths.map(Number),
    data: viewOf(bytes.subarray(start + length)),
  };
}

/** Reads an entry by its position in the file. */
export function entryReader({ dtype, shape, data }: NpyArray, report: Report): (position: number) => Scalar {
  if (dtype === RECORDS) throw new InputError('This .npy file holds records. Save one numeric field alone.');
  if (/^.?O/.test(dtype)) {
    throw new InputError('This .npy file holds Python objects, which are never loaded. Save A.astype(complex).');
  }
  const [, byteOrder, kind, digits] = NUMERIC.exec(dtype) ?? [];
  const [little, complex, width] = [byteOrder !== '>', kind === 'c', Number(digits)];
  const part = complex ? `f${width / 2}` : `${kind}${width}`;
  const read = /^f1[26]$/.test(part)
    ? longDoubleReader(Number(part.slice(1)), data, little, report)
    : numberReader(part, report);
  if (!read) throw new InputError(`This .npy file has the dtype "${dtype}", which is not a type of number.`);
  const needed = sizeOf(shape) * width;
  return (position) => {
    // Not checked sooner, so that a size beyond the limits is named first.
    if (needed !== data.byteLength) {
      const fault = needed > data.byteLength ? 'is cut short' : 'goes on after its array';
      throw new InputError(`This .npy file ${fault}: its shape needs ${needed} bytes, and it has ${data.byteLength}.`);
    }
    const at = position * width;
    return scalarOf(read(data, at, little), complex ? read(data, at + width / 2, little) : 0);
  };
}

const stridesOf = ({ shape, fortranOrder }: NpyArray): number[] =>
  shape.map((_, axis) => sizeOf(fortranOrder ? shape.slice(0, axis) : shape.slice(axis + 1)));

/** An array of at most two dimensions. */
export function gridOfNpy(array: NpyArray, report: Report): Grid {
  const [height, width] = array.shape.length === 2 ? array.shape : [1, sizeOf(array.shape)];
  const [down, across] = array.shape.length === 2 ? stridesOf(array) : [0, 1];
  let entry: ((position: number) => Scalar) | undefined;
  return {
    height,
    width,
    at(i, j) {
      entry ??= entryReader(array, report);
      return entry(i * down + j * across);
    },
  };
}

export function problemOfNpy(array: NpyArray, report: Report): Problem {
  const { shape } = array;
  if (shape.length < 3) return matrixOrPolynomial(gridOfNpy(array, report));
  const [entry, strides] = [entryReader(array, report), stridesOf(array)];
  if (shape.length > 3) throw new InputError(`The array has ${shape.length} dimensions; at most 3 are read.`);
  const last = shape[1] !== shape[2] && shape[0] === shape[1];
  const [stack, down, across] = last ? [2, 0, 1] : [0, 1, 2];
  report.note(`The matrices are taken along the ${last ? 'last' : 'first'} axis.`);
  return matrixPolynomial(shape[stack], (k) => ({
    height: shape[down],
    width: shape[across],
    at: (i, j) => entry(k * strides[stack] + i * strides[down] + j * strides[across]),
  }));
}

export function readNpy(bytes: Uint8Array, report: Report): Problem {
  report.format = 'NumPy .npy';
  return problemOfNpy(openNpy(bytes), report);
}
