import type { Complex } from '../numeric/complex.ts';
import { evaluate, FORMULA_WORDS } from './evaluate.ts';
import type { Vocabulary } from './expression.ts';
import { outOfPlace, readExpression } from './read-expression.ts';
import { Scanner } from './scanner.ts';

const WORDS: Vocabulary = {
  ...FORMULA_WORDS,
  constants: ['sweep', ...FORMULA_WORDS.constants],
  strictFractions: true,
  // Otherwise 2d+1 would be Fortran's 20.
  onlyExponentE: true,
};

const CONSTANTS: Record<string, Complex> = { pi: [Math.PI, 0], π: [Math.PI, 0], e: [Math.E, 0], i: [0, 1], j: [0, 1] };

/** Its value for the block [a b; c d], given row by row. It is not finite where the formula is undefined. */
export type ShiftFormula = (corner: readonly Complex[], sweep: number) => Complex;

/** Reads a formula in a, b, c, d and sweep. A mistake throws an InputError that names its place. */
export function readShiftFormula(text: string): ShiftFormula {
  const scanner = new Scanner(text);
  const tree = readExpression(scanner, WORDS);
  scanner.skipWhitespace();
  if (scanner.next !== '') throw outOfPlace(scanner, 'a sign such as + or *, or the end of the formula');
  const formula: ShiftFormula = ([a, b, c, d], sweep) => {
    const values: Record<string, Complex> = { ...CONSTANTS, a, b, c, d, sweep: [sweep, 0] };
    return evaluate(tree, (name, offset) => {
      if (Object.hasOwn(values, name)) return values[name];
      throw scanner.error(`${name} has no value. A shift may use a, b, c, d, sweep, i, e and pi.`, offset);
    });
  };
  // Every evaluation looks up every name, so this one finds any that is unknown.
  formula(Array(4).fill([1, 0]), 1);
  return formula;
}
