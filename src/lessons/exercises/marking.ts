import { InputError } from '../../core/problems/input-error.ts';
import { parseScalar } from '../../formats/text/typed-values.ts';
import type { NumberTask } from './shared/exercise.ts';

/** Relative. It lets through three significant digits, with a little rounding on the way. */
const TOLERANCE = 0.01;
const CLOSE = 0.05;
const ROUNDING = 1e-9;

export type Verdict = 'right' | 'sign' | 'close' | 'wrong' | 'unreadable';

/** A real number as a student writes it: 0.6, 0,6, 3/5, 1e-8, 2×10^-8, sqrt(2)/2 or √2. */
function readAnswer(text: string): number | undefined {
  const plain = text
    .trim()
    .replaceAll('−', '-')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/√\s*([\d.]+)/g, 'sqrt($1)')
    .replaceAll('√', 'sqrt')
    .replace(/(?<=\d)sqrt/g, '*sqrt')
    .replace(/\s*([×·x*/])\s*/g, (_, operator) => (operator === '/' ? '/' : '*'));
  try {
    // Parentheses make the reader take a whole formula.
    const value = parseScalar(`(${plain})`);
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function mark({ answer, exact }: Pick<NumberTask, 'answer' | 'exact'>, text: string): Verdict {
  const given = readAnswer(text);
  if (given === undefined) return 'unreadable';
  const isWithin = (x: number, share: number): boolean =>
    Math.abs(x - answer) <= (answer === 0 ? ROUNDING : share * Math.abs(answer));
  const tolerance = exact ? ROUNDING : TOLERANCE;
  if (isWithin(given, tolerance)) return 'right';
  if (isWithin(-given, tolerance)) return 'sign';
  return !exact && isWithin(given, CLOSE) ? 'close' : 'wrong';
}
