import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../report.ts';
import { MAT_HEADER_BYTES, readMat } from './mat.ts';
import { readNpy } from './npy.ts';
import { beginsWith, viewOf } from './numbers.ts';

const SAVE_AS_V7 = "Save it again with save('A.mat', 'A', '-v7').";
const SAVE_AS_CSV = 'Save the sheet as CSV, or copy its cells and paste them.';

const UNREAD: [signature: string, message: string][] = [
  ['\x89HDF\r\n', `This is an HDF5 file, which is not read. ${SAVE_AS_V7}`],
  ['Octave-1-', `This is Octave's own binary format, which is not read. ${SAVE_AS_V7}`],
  ['\xd0\xcf\x11\xe0', `This is an Office file, such as .xls, which is not read. ${SAVE_AS_CSV}`],
  ['\x1f\x8b', 'This file is compressed with gzip. Unpack it first.'],
];

/** A zip archive names its members in plain text, near its start and its end. */
function zipMessage(bytes: Uint8Array): string {
  const names = [bytes.subarray(0, 4096), bytes.subarray(-4096)].map((end) => new TextDecoder().decode(end)).join();
  if (names.includes('.npy'))
    return "This is an .npz archive, which is not read. Save one array with np.save('A.npy', A).";
  if (/xl\/|opendocument\.spreadsheet/.test(names))
    return `This is a workbook (.xlsx or .ods), which is not read. ${SAVE_AS_CSV}`;
  return 'This is a zip archive. Unpack it first.';
}

/** Version 4 has no signature. It starts with five integers: a type code, two sizes, a flag and a name's length. */
function isMat4(bytes: Uint8Array): boolean {
  return (
    bytes.length > 20 &&
    [true, false].some((little) => {
      const [type, , , complex, name] = [0, 4, 8, 12, 16].map((at) => viewOf(bytes).getUint32(at, little));
      return type < 5000 && type % 1000 < 53 && complex <= 1 && name > 1 && bytes[19 + name] === 0;
    })
  );
}

/** The header ends with the version and the letters MI, each as a 16-bit word in the writer's byte order. */
function matHeaderOf(bytes: Uint8Array): { version: number; littleEndian: boolean } | undefined {
  const mark = bytes.subarray(MAT_HEADER_BYTES - 2);
  const littleEndian = beginsWith(mark, 'IM');
  if (!littleEndian && !beginsWith(mark, 'MI')) return undefined;
  const version = viewOf(bytes).getUint16(MAT_HEADER_BYTES - 4, littleEndian);
  return version === 0x100 || version === 0x200 ? { version, littleEndian } : undefined;
}

/** Undefined if the bytes are in no binary format. */
export function readBinary(bytes: Uint8Array, report: Report): Problem | undefined {
  if (beginsWith(bytes, '\x93NUMPY')) return readNpy(bytes, report);
  if (beginsWith(bytes, 'PK\x03\x04')) throw new InputError(zipMessage(bytes));
  const unread = UNREAD.find(([signature]) => beginsWith(bytes, signature));
  if (unread) throw new InputError(unread[1]);
  const header = matHeaderOf(bytes);
  const [says5, says73] = ['5.0', '7.3'].map((version) => beginsWith(bytes, `MATLAB ${version} MAT-file`));
  if (!header && !says5 && !says73 && !isMat4(bytes)) return undefined;
  report.format = 'MATLAB .mat';
  if (header?.version === 0x100) return readMat(bytes, header.littleEndian, report);
  if (header || says73) throw new InputError(`This .mat file has version 7.3 (HDF5), which is not read. ${SAVE_AS_V7}`);
  if (says5) throw new InputError('This .mat file is cut short or damaged within its header.');
  throw new InputError(`This .mat file has version 4, which is not read. ${SAVE_AS_V7}`);
}
