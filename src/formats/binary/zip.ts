import { InputError } from '../../core/problems/input-error.ts';
import { MAX_INPUT_BYTES } from '../text/decode.ts';
import { crc32 } from './checksums.ts';
import { DAMAGED, inflateStream, TOO_LARGE_INFLATED } from './inflate.ts';
import { viewOf } from './numbers.ts';

export interface Member {
  name: string;
  unpack(): Uint8Array;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50 } as const;
const FIXED_BYTES = { local: 30, entry: 46, end: 22 } as const;
const METHOD = { stored: 0, deflated: 8 } as const;
const MAX_COMMENT_BYTES = 65_535;

/** Lists a zip archive from the directory at its end. fflate's own reader neither bounds nor checks what it inflates. */
export function membersOf(bytes: Uint8Array): Member[] {
  const cutShort = new InputError('This zip or .npz archive is cut short or damaged.');
  const view = viewOf(bytes);
  const field = (at: number, width: 2 | 4): number => {
    if (at < 0 || at + width > bytes.length) throw cutShort;
    return width === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - FIXED_BYTES.end;
  while (field(end, 4) !== SIGNATURE.end) {
    if (bytes.length - --end > FIXED_BYTES.end + MAX_COMMENT_BYTES) throw cutShort;
  }
  let [next, room] = [field(end + 16, 4), MAX_INPUT_BYTES];
  return Array.from({ length: field(end + 10, 2) }, () => {
    const entry = next;
    if (field(entry, 4) !== SIGNATURE.entry) throw cutShort;
    const [method, nameBytes, extraBytes, commentBytes] = [10, 28, 30, 32].map((at) => field(entry + at, 2));
    const [checksum, packedSize, size, local] = [16, 20, 24, 42].map((at) => field(entry + at, 4));
    const nameStart = entry + FIXED_BYTES.entry;
    next = nameStart + nameBytes + extraBytes + commentBytes;
    return {
      name: new TextDecoder().decode(bytes.subarray(nameStart, nameStart + nameBytes)),
      unpack() {
        if (method !== METHOD.stored && method !== METHOD.deflated) {
          throw new InputError('This archive is compressed in a way that is not read. Save it with np.savez.');
        }
        // Members may overlap, so their packed bytes count too.
        const cost = Math.max(size, packedSize);
        if (cost > room) throw new InputError(TOO_LARGE_INFLATED);
        const start = local + FIXED_BYTES.local + field(local + 26, 2) + field(local + 28, 2);
        const packed = bytes.subarray(start, start + packedSize);
        const content = method === METHOD.stored ? packed : inflateStream(packed, room);
        room -= cost;
        if (content.length !== size || crc32(content) !== checksum) throw new InputError(DAMAGED);
        return content;
      },
    };
  });
}
