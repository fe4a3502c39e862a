import type { Scalar } from '../../core/numeric/complex.ts';
import { type Grid, scalarOf, sizeOf } from '../shared/shape.ts';
import { damaged, ELEMENT, type Element, type Elements, type Numbers } from './mat-elements.ts';

/** An array of which only the header has been read. */
export interface MatArray {
  name: string;
  kind: 'dense' | 'sparse' | 'cell' | 'other';
  shape: number[];
  complex: boolean;
  logical: boolean;
  /** What follows the header. */
  content: Elements;
}

const CLASS = { cell: 1, sparse: 5, double: 6, uint64: 15, opaque: 17 } as const;
const FLAG = { complex: 0x800, logical: 0x200 } as const;
const MAX_DIMENSIONS = 64;
const MAX_NAME_BYTES = 256;

const isCount = (x: number): boolean => Number.isInteger(x) && x >= 0;

function kindOf(arrayClass: number): MatArray['kind'] {
  if (arrayClass === CLASS.cell) return 'cell';
  if (arrayClass === CLASS.sparse) return 'sparse';
  return arrayClass >= CLASS.double && arrayClass <= CLASS.uint64 ? 'dense' : 'other';
}

function readShape(content: Elements): number[] {
  const { length, at } = content.numbers();
  if (length < 2 || length > MAX_DIMENSIONS) throw damaged(`an array claims ${length} dimensions`);
  const shape = Array.from({ length }, (_, axis) => at(axis));
  if (!shape.every(isCount)) throw damaged(`an array claims the size ${shape.join(' × ')}`);
  return shape;
}

export function openArray({ type, bytes }: Element, parent: Elements): MatArray {
  if (type !== ELEMENT.matrix) throw damaged(`an element of type ${type} stands where an array should`);
  const content = parent.within(bytes);
  // An empty cell may have no header at all.
  if (content.done) return { name: '', kind: 'dense', shape: [0, 0], complex: false, logical: false, content };
  const words = content.numbers();
  if (words.length === 0) throw damaged('an array has no flags');
  const flags = words.at(0);
  const shape = (flags & 0xff) === CLASS.opaque ? [] : readShape(content);
  return {
    name: new TextDecoder().decode(content.next().bytes.subarray(0, MAX_NAME_BYTES)),
    kind: kindOf(flags & 0xff),
    shape,
    complex: (flags & FLAG.complex) !== 0,
    logical: (flags & FLAG.logical) !== 0,
    content,
  };
}

function entryReader({ complex, content }: MatArray, re: Numbers, count: number): (index: number) => Scalar {
  const im = complex ? content.numbers() : undefined;
  const stored = Math.min(re.length, im?.length ?? Infinity);
  if (stored < count) throw damaged(`an array needs ${count} numbers, and has ${stored}`);
  return (index) => scalarOf(re.at(index), im?.at(index) ?? 0);
}

/** Entries in column order. */
function denseEntries(array: MatArray): (index: number) => Scalar {
  const [re, count] = [array.content.numbers(), sizeOf(array.shape)];
  if (re.length > count) throw damaged(`an array needs ${count} numbers, and has ${re.length}`);
  return entryReader(array, re, count);
}

/** Expands compressed columns, to entries in column order. */
function sparseEntries(array: MatArray): (index: number) => Scalar {
  const { content, logical, shape } = array;
  const [height, width] = shape;
  const [rows, starts, values] = [content.numbers(), content.numbers(), content.next()];
  if (shape.length > 2 || starts.length !== width + 1 || starts.at(0) !== 0) {
    throw damaged('the columns of a sparse matrix do not match its size');
  }
  const count = starts.at(width);
  // MATLAB writes the bytes of a logical sparse matrix under the tag for doubles.
  const areBytes = logical && values.bytes.length < 8 * count;
  const entry = entryReader(array, content.numbers(areBytes ? { ...values, type: ELEMENT.uint8 } : values), count);
  const places = new Int32Array(height * width).fill(-1);
  for (let j = 0; j < width; j++) {
    const [start, end] = [starts.at(j), starts.at(j + 1)];
    if (!isCount(end) || end < start || !(end <= Math.min(count, rows.length))) {
      throw damaged(`column ${j + 1} of a sparse matrix has no valid end`);
    }
    for (let k = start; k < end; k++) {
      const i = rows.at(k);
      if (!isCount(i) || i >= height || places[i + j * height] >= 0) {
        throw damaged(`column ${j + 1} of a sparse matrix names row ${i + 1} wrongly`);
      }
      places[i + j * height] = k;
    }
  }
  return (index) => (places[index] < 0 ? 0 : entry(places[index]));
}

/** The pages A(:, :, k) of a numeric array. Nothing is read or allocated until an entry is asked for. */
export function pagesOf(array: MatArray): (k: number) => Grid {
  const [height, width] = array.shape;
  let entry: ((index: number) => Scalar) | undefined;
  return (k) => ({
    height,
    width,
    at(i, j) {
      entry ??= array.kind === 'sparse' ? sparseEntries(array) : denseEntries(array);
      return entry(i + height * (j + width * k));
    },
  });
}
