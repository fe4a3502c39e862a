import type { Dialect } from '../shared/dialect.ts';
import { matlabConsole } from './console.ts';
import { formula } from './formula.ts';
import { complexPairs } from './fortran.ts';
import { juliaDisplay } from './julia.ts';
import { latex } from './latex.ts';
import { rPrint } from './r-print.ts';
import { sympyPretty } from './sympy-pretty.ts';

/** Layouts with a mark of their own, which are neither code nor a plain table. */
export const PRINTED: Dialect[] = [juliaDisplay, rPrint, latex, matlabConsole, complexPairs, sympyPretty, formula];
