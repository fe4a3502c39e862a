import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { MAX_INPUT_BYTES } from '../text/decode.ts';
import { gunzipWithin } from './inflate.ts';
import { MAT_HEADER_BYTES, readMat } from './mat.ts';
import { isMat4, readMat4 } from './mat4.ts';
import { readNpy } from './npy.ts';
import { readNpz } from './npz.ts';
import { beginsWith, viewOf } from './numbers.ts';
import { membersOf } from './zip.ts';

const SAVE_AS_V7 = "Save it again with save('A.mat', 'A', '-v7').";
const SAVE_AS_CSV = 'Save the sheet as CSV, or copy its cells and paste them.';

const UNREAD: [signature: string, message: string][] = [
  ['\x89HDF\r\n', `This is an HDF5 file, which is not read. ${SAVE_AS_V7}`],
  ['Octave-1-', `This is Octave's own binary format, which is not read. ${SAVE_AS_V7}`],
  ['\xd0\xcf\x11\xe0', `This is an Office file, such as .xls, which is not read. ${SAVE_AS_CSV}`],
  ['\x1f\x8b', 'This file is compressed with gzip twice. Unpack it first.'],
  ['\xfd7zXZ', 'This file is compressed with xz. Unpack it first.'],
];

const TAR_MARK_OFFSET = 257;

function readZip(bytes: Uint8Array, report: Report): Problem {
  // An archive names its members in plain text, near its start and its end.
  const names = [bytes.subarray(0, 4096), bytes.subarray(-4096)].map((end) => new TextDecoder().decode(end)).join();
  const arrays = names.includes('.npy') ? membersOf(bytes).filter(({ name }) => name.endsWith('.npy')) : [];
  if (arrays.length > 0) return readNpz(arrays, report);
  if (/xl\/|opendocument\.spreadsheet/.test(names)) {
    throw new InputError(`This is a workbook (.xlsx or .ods), which is not read. ${SAVE_AS_CSV}`);
  }
  throw new InputError('This is a zip archive. Unpack it first.');
}

/** What a gzip file holds. Other bytes are returned as they are. */
export function unpacked(bytes: Uint8Array, report: Report): Uint8Array {
  if (!beginsWith(bytes, '\x1f\x8b')) return bytes;
  report.note('The file was unpacked from gzip.');
  return gunzipWithin(bytes, MAX_INPUT_BYTES);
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
  if (beginsWith(bytes, 'PK\x03\x04')) return readZip(bytes, report);
  if (beginsWith(bytes.subarray(TAR_MARK_OFFSET), 'ustar') && bytes[TAR_MARK_OFFSET - 1] === 0) {
    throw new InputError('This is a tar archive. Unpack it, and open the file that holds the matrix.');
  }
  const unread = UNREAD.find(([signature]) => beginsWith(bytes, signature));
  if (unread) throw new InputError(unread[1]);
  const header = matHeaderOf(bytes);
  const [says5, says73] = ['5.0', '7.3'].map((version) => beginsWith(bytes, `MATLAB ${version} MAT-file`));
  if (!header && !says5 && !says73 && !isMat4(bytes)) return undefined;
  report.format = 'MATLAB .mat';
  if (header?.version === 0x100) return readMat(bytes, header.littleEndian, report);
  if (header || says73) throw new InputError(`This .mat file has version 7.3 (HDF5), which is not read. ${SAVE_AS_V7}`);
  if (says5) throw new InputError('This .mat file is cut short or damaged within its header.');
  return readMat4(bytes, report);
}
