import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../report.ts';

/** Undefined if the bytes are in no binary format. */
export const readBinary = (_bytes: Uint8Array, _report: Report): Problem | undefined => undefined;
