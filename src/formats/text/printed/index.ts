import type { Dialect } from '../dialect.ts';
import { matlabConsole } from './console.ts';
import { formula } from './formula.ts';
import { complexPairs } from './fortran.ts';
import { juliaDisplay, juliaLiteral } from './julia.ts';
import { latex } from './latex.ts';
import { mathematica } from './mathematica.ts';
import { octaveSave } from './octave-save.ts';
import { rPrint } from './r-print.ts';
import { rSource } from './r-source.ts';

/** Dialects with a mark of their own, which get the text before anything is skipped. */
export const PRINTED: Dialect[] = [
  octaveSave,
  juliaDisplay,
  rPrint,
  latex,
  matlabConsole,
  complexPairs,
  rSource,
  mathematica,
  juliaLiteral,
  formula,
];
