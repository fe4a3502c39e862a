import type { Call, Expression } from '../../../../core/arithmetic/expression.ts';
import { complexAt, setComplexAt } from '../../../../core/numeric/complex.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import type { Evaluator } from './evaluator.ts';
import { isMatlabLike } from './languages.ts';
import { at, countOf, isVector, isWhole, numberValue, shapeOf, type Value, wholeOf } from './values.ts';

const isOmitted = (node: Expression | undefined): boolean => !node || (node.kind === 'name' && node.name === '');

/** The places, from 0, that one index picks. A single number, not a list of one, drops its dimension. */
function pick(evaluator: Evaluator, index: Expression | undefined, length: number, room = length): number | number[] {
  const { firstIndex, name } = evaluator.language;
  if (!index || isOmitted(index)) return Array.from({ length }, (_, k) => k);
  if (index.kind === 'call' && index.name === 'slice') {
    const [from, to, step = 1] = index.inputs.map((part) =>
      isOmitted(part) ? undefined : wholeOf(evaluator.evaluate(part)),
    );
    if (step === 0) throw new InputError('The step of a slice cannot be zero.');
    const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
    const clamp = (k: number): number => Math.min(high, Math.max(low, k < 0 ? k + length : k));
    const [first, end] = [clamp(from ?? (step > 0 ? 0 : length)), clamp(to ?? (step > 0 ? length : -length - 1))];
    return Array.from({ length: Math.max(0, Math.ceil((end - first) / step)) }, (_, k) => first + k * step);
  }
  const value = evaluator.evaluateIndex(index, length);
  if (!isWhole(value) || !isVector(value) || (firstIndex === 0 && value.rank > 0))
    throw new InputError('An index must be a whole number or a range.');
  const places = Array.from({ length: countOf(value) }, (_, k) => {
    const given = value.data[2 * k];
    const place = given < 0 && name === 'python' ? given + length : given - firstIndex;
    if (place < 0 || place >= room) throw new InputError(`The index ${given} lies outside the matrix.`);
    return place;
  });
  return value.rank === 0 ? places[0] : places;
}

/** An array of the shape that the indices select, whose entries are the places of the selected ones in `room`. */
function placesIn(evaluator: Evaluator, whole: Value, { name, inputs: [, ...indices] }: Call, room = whole): Value {
  const { arrays, language } = evaluator;
  const isClear = name === '()' || !isMatlabLike(language) || (indices.length === 2 && whole.algebra === 'matrix');
  if (!isClear) throw new InputError('Languages differ on whether this index counts from 0 or from 1.');
  const most = whole.rank === 1 || (whole.algebra === 'list' && language.name !== 'plain') ? 1 : 2;
  if (indices.length > most || whole.isPolynomial) throw new InputError('These indices do not fit the array.');
  const { height, width } = whole;
  const picksRow = whole.rank === 2 && (language.firstIndex === 0 || language.name === 'mathematica');
  if (indices.length === 1 && picksRow && whole.algebra === 'matrix') throw new InputError('Give a row and a column.');
  if (indices.length === 1 && !picksRow) {
    const picked = pick(evaluator, indices[0], height * width);
    const placeOf = (k: number): number => (k % height) * width + Math.floor(k / height);
    if (typeof picked === 'number') return numberValue(placeOf(picked));
    const places = arrays.vector(picked.length, (k) => placeOf(picked[k]));
    return isMatlabLike(language) && (width === 1 || isOmitted(indices[0])) ? arrays.transposed(places) : places;
  }
  const picked = [pick(evaluator, indices[0], height, room.height), pick(evaluator, indices[1], width, room.width)];
  const [rows, columns] = picked.map((places) => [places].flat());
  const places = arrays.tabulate(rows.length, columns.length, (i, j) => rows[i] * room.width + columns[j]);
  const rank = picked.filter(Array.isArray).length;
  if (rank === 0) return numberValue(places.data[0]);
  const keepsShape = rank === 2 || (whole.algebra === 'matrix' && language.name !== 'julia');
  return keepsShape ? places : arrays.vector(countOf(places), (k) => places.data[2 * k]);
}

export const isIndexing = (node: Expression): node is Call & { name: '()' | '[]' } =>
  node.kind === 'call' && (node.name === '()' || node.name === '[]');

export function entriesAt(evaluator: Evaluator, whole: Value, node: Call): Value {
  const part = evaluator.arrays.map(placesIn(evaluator, whole, node), ([place]) => complexAt(whole.data, place));
  return part.rank === 0 ? part : { ...part, algebra: whole.algebra };
}

/** A copy, which in MATLAB has grown by zeros to hold the rows and columns that are assigned to. */
function roomFor(evaluator: Evaluator, whole: Value, { name, inputs: [, ...indices] }: Call): Value {
  const { arrays, language } = evaluator;
  if (name !== '()' || !isMatlabLike(language) || indices.length !== 2) return arrays.map(whole, (z) => z);
  const [height, width] = [whole.height, whole.width].map((length, k) =>
    [pick(evaluator, indices[k], length, Infinity)].flat().reduce((most, place) => Math.max(most, place + 1), length),
  );
  return arrays.tabulate(height, width, (i, j) => (i < whole.height && j < whole.width ? at(whole, i, j) : 0));
}

/** A copy of the variable that `target` indexes, with `part` put in. */
export function withEntries(evaluator: Evaluator, target: Call, part: Value): Value {
  const [inner] = target.inputs;
  const whole = evaluator.evaluate(inner);
  if (countOf(part) === 0) throw new InputError('Entries are not deleted here. Paste the matrix that results.');
  const changed = roomFor(evaluator, whole, target);
  const places = placesIn(evaluator, whole, target, changed);
  const fits = isVector(places)
    ? isVector(part) && countOf(part) === countOf(places)
    : shapeOf(part) === shapeOf(places);
  if (!fits && part.rank > 0)
    throw new InputError(`A value of ${shapeOf(part)} does not fit a part of ${shapeOf(places)}.`);
  for (let k = 0; k < countOf(places); k++) {
    setComplexAt(changed.data, places.data[2 * k], part.rank === 0 ? at(part, 0, 0) : complexAt(part.data, k));
  }
  return isIndexing(inner) ? withEntries(evaluator, inner, changed) : changed;
}
