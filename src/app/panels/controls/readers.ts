import type { Options } from '../../../core/methods/options.ts';
import { parseScalar } from '../../../formats/parse.ts';

export function readAngle(text: string): number {
  const angle = parseScalar(text);
  if (typeof angle !== 'number') throw new Error('An angle must be real.');
  return angle;
}

export const readPole = (text: string): Options['pole'] =>
  /^\s*(∞|inf(inity)?)\s*$/i.test(text) ? 'infinity' : parseScalar(text);
