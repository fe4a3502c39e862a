import type { Report } from '../shared/report.ts';
import type { NumberReader } from './numbers.ts';

const EXPONENT = 0x7fff;
const BIAS = 16383;

/** Both layouts have a sign and 15 bits of exponent in their top word. */
const scaled = (top: number, significand: number): number =>
  (top >> 15 ? -1 : 1) * significand * 2 ** ((top & EXPONENT) - BIAS);

/** The 80 bits of x86, padded to the width. */
const extended =
  (width: number): NumberReader =>
  (view, at, little) =>
    scaled(
      view.getUint16(at + (little ? 8 : width - 10), little),
      Number(view.getBigUint64(at + (little ? 0 : width - 8), little)) / 2 ** 63,
    );

const quadruple: NumberReader = (view, at, little) => {
  const [high, low] = (little ? [8, 0] : [0, 8]).map((offset) => view.getBigUint64(at + offset, little));
  const significand = ((BigInt.asUintN(48, high) | (1n << 48n)) << 64n) | low;
  return scaled(Number(high >> 48n), Number(significand) / 2 ** 112);
};

/** Read in the wrong layout, ordinary numbers turn into zeros and infinities. */
function looksExtended(data: DataView, little: boolean): boolean {
  const sampled = Math.min(data.byteLength, 2 ** 20);
  const ordinary = (read: NumberReader): number => {
    let count = 0;
    for (let at = 0; at + 16 <= sampled; at += 16) {
      const size = Math.abs(read(data, at, little));
      if (size > 1e-300 && size < Infinity) count++;
    }
    return count;
  };
  return ordinary(extended(16)) >= ordinary(quadruple);
}

/** A file gives only the width of a long double. Its layout is that of the machine that wrote it. */
export function longDoubleReader(width: number, data: DataView, little: boolean, report: Report): NumberReader {
  report.note('Long doubles were rounded to double precision.');
  if (width === 12) return extended(width);
  const layout = report.choose(
    'long-double',
    'Long double',
    { extended: '80 bits (x86)', quadruple: '128 bits (ARM)' },
    looksExtended(data, little) ? 'extended' : 'quadruple',
  );
  return layout === 'extended' ? extended(width) : quadruple;
}
