import type { Problem } from '../core/problems/problem.ts';
import { decodeText } from './text/decode.ts';
import { readText } from './text/read-text.ts';

export { parseScalar, parseScalars } from './text/typed-values.ts';

/** Reads a problem, finding the format from the content. Throws an InputError that gives the cause and the place. */
export const parse = (input: string | Uint8Array): Problem => readText(decodeText(input));
