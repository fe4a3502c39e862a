import { InputError } from '../../core/problems/input-error.ts';
import type { Report } from '../shared/report.ts';
import { numberReader, viewOf } from './numbers.ts';

export const ELEMENT = { uint8: 2, matrix: 14, compressed: 15 } as const;

const STORAGE_TYPES: Record<number, string> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
};

export interface Element {
  type: number;
  bytes: Uint8Array;
}

export interface Numbers {
  length: number;
  at(index: number): number;
}

export const damaged = (cause: string): InputError => new InputError(`This .mat file is damaged: ${cause}.`);

/** The tagged data elements that follow each other in a MAT-file, or within one of its arrays. */
export class Elements {
  readonly #bytes: Uint8Array;
  readonly #littleEndian: boolean;
  readonly #report: Report;
  #offset = 0;

  constructor(bytes: Uint8Array, littleEndian: boolean, report: Report) {
    this.#bytes = bytes;
    this.#littleEndian = littleEndian;
    this.#report = report;
  }

  get done(): boolean {
    return this.#offset >= this.#bytes.length;
  }

  within(bytes: Uint8Array): Elements {
    return new Elements(bytes, this.#littleEndian, this.#report);
  }

  next(): Element {
    const rest = this.#bytes.subarray(this.#offset);
    if (rest.length < 8) throw new InputError('This .mat file is cut short: a data element is missing.');
    const [tag, size] = [0, 4].map((at) => viewOf(rest).getUint32(at, this.#littleEndian));
    // A small element packs its length into the tag, and its data where the length would be.
    const smallSize = tag >>> 16;
    if (smallSize > 4) throw damaged(`a small data element claims ${smallSize} bytes`);
    if (smallSize > 0) {
      this.#offset += 8;
      return { type: tag & 0xffff, bytes: rest.subarray(4, 4 + smallSize) };
    }
    if (size > rest.length - 8) {
      throw new InputError(
        `This .mat file is cut short: an element needs ${size} bytes, and ${rest.length - 8} are left.`,
      );
    }
    this.#offset += 8 + (tag === ELEMENT.compressed ? size : 8 * Math.ceil(size / 8));
    return { type: tag, bytes: rest.subarray(8, 8 + size) };
  }

  /** The storage type need not be the array's class: MATLAB saves small whole doubles as bytes. */
  numbers({ type, bytes }: Element = this.next()): Numbers {
    const code = STORAGE_TYPES[type] ?? '';
    const read = numberReader(code, this.#report);
    if (!read) throw damaged(`an element of type ${type} stands where numbers should`);
    const [view, width] = [viewOf(bytes), Number(code[1])];
    return { length: Math.floor(bytes.length / width), at: (index) => read(view, index * width, this.#littleEndian) };
  }
}
