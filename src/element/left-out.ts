// What stands in the element's script for the modules that scripts/element-trim.mjs leaves out.
import { InputError } from '../core/problems/input-error.ts';

function refuse(): never {
  throw new InputError('The element takes a problem as text. To play a trace or a binary file, use "eigenchase html".');
}

const notRecognized = (): undefined => undefined;

export { MathText as WithTerms } from '../react/player/MathText.tsx';

export {
  notRecognized as readMpsolve,
  notRecognized as recordOwnFrames,
  notRecognized as recordFactorization,
  refuse as deflateSync,
  refuse as Inflate,
  refuse as strFromU8,
  refuse as strToU8,
  refuse as labellerFor,
  refuse as problemOfFrames,
  refuse as readBinary,
  refuse as readFrames,
  refuse as readPair,
  refuse as unpacked,
};
