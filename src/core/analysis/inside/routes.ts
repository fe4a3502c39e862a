import { abs, type Complex } from '../../numeric/complex.ts';
import { angleOf, isRealRotation } from '../../rotations/single.ts';
import { applied, type PlacedRotation, type TurnoverInside } from './turnover.ts';

/** A point of the unit sphere. */
export type Vector = [number, number, number];

/** An arc about the axis that a rotation leaves alone. */
export interface Leg {
  from: Vector;
  to: Vector;
  offset: number;
  angle: number;
}

/**
 * What the sphere shows of a vector. A complex one has six real coordinates, so it shows the `moduli`. They also serve
 * for real rotations with small sines, whose half turns would hide all else.
 */
export type Shows = 'entries' | 'moduli';

const SMALL_SINE = 0.15;

export function whatToShow({ before, after }: TurnoverInside): Shows {
  const all = [...before, ...after];
  const onlyFlips = all.every(({ s }) => abs(s) < SMALL_SINE) && all.some(({ c }) => c[0] < 0);
  return all.every(isRealRotation) && !onlyFlips ? 'entries' : 'moduli';
}

export function swung(point: Vector, offset: number, angle: number): Vector {
  const [a, b, c, s] = [point[offset], point[offset + 1], Math.cos(angle), Math.sin(angle)];
  return point.toSpliced(offset, 2, c * a - s * b, s * a + c * b) as Vector;
}

/** The way of a real vector under a product, whose rightmost rotation acts first. */
export function routeOf(turns: PlacedRotation[], start: Vector, shows: Shows): Leg[] {
  const seen = (vector: Complex[]) => vector.map((value) => (shows === 'moduli' ? abs(value) : value[0])) as Vector;
  let vector = start.map((x): Complex => [x, 0]);
  return turns.toReversed().map((turn) => {
    const { offset } = turn;
    const from = seen(vector);
    vector = applied(turn, vector);
    const to = seen(vector);
    const bearing = (point: Vector): number => Math.atan2(point[offset + 1], point[offset]);
    return { from, to, offset, angle: shows === 'moduli' ? bearing(to) - bearing(from) : angleOf(turn) };
  });
}

export const pointsAlong = ({ from, offset, angle }: Omit<Leg, 'to'>, pieces: number): Vector[] =>
  Array.from({ length: pieces + 1 }, (_, k) => swung(from, offset, (angle * k) / pieces));
