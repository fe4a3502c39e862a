import type { Scalar } from '../../../core/numeric/complex.ts';
import type { LooseSign } from '../arithmetic/scalar.ts';
import type { Cursor } from '../shared/cursor.ts';
import { Evaluator } from './evaluation/evaluator.ts';
import { PLAIN } from './evaluation/languages.ts';
import { scalarAt } from './evaluation/values.ts';
import { CodeReader } from './read-code.ts';

/** Reads arithmetic that uses no variable and gives one number, and stops just after it. */
export function readConstant(cursor: Cursor, looseSign: LooseSign): Scalar {
  const start = cursor.offset;
  const evaluator = new Evaluator(cursor, PLAIN, new Map());
  if (cursor.next === '[') throw cursor.error('Expected a number, but found "[".');
  const value = evaluator.evaluate(new CodeReader(cursor, evaluator).spaced(looseSign));
  if (value.rank > 0) throw cursor.error('Expected one number, but this is several.', start);
  return scalarAt(value, 0);
}
