import { arcDepth } from './margins.ts';
import { type Box, lengthOf, type Mover, type PlacedRotation, type Point, type Scene } from './scene.ts';

/** Cubic Bézier segments: a start, then three points for each. They run half a row below a mover, through a rotation's middle. */
export type Curve = Point[];

/** How a rotation or a pole gets from one frame to the next. */
export interface Motion {
  /** As it is in the frame where it exists, the later one if both. */
  mover: Mover;
  /** It travels, leaves into something else, or enters the picture. */
  kind: 'travel' | 'leave' | 'enter';
  curve: Curve;
  /** Whether it is what the operation is about, and so deserves an arrow and a ghost. */
  leading: boolean;
}

export interface Transition {
  motions: Motion[];
  /** Around the three rotations of a turnover. */
  halo?: Box;
}

const middleOf = ({ x, y }: Point): Point => ({ x, y: y + 0.5 });

const between = (a: Point, b: Point, t: number): Point => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });

const straight = (from: Point, to: Point): Curve => [from, between(from, to, 1 / 3), between(from, to, 2 / 3), to];

function sCurve(from: Point, to: Point): Curve {
  const x = (from.x + to.x) / 2;
  return [from, { x, y: from.y }, { x, y: to.y }, to];
}

/** Along its rows to the end of the product, under the diagram, and in from the other end. */
function arc(from: Point, to: Point, scene: Scene): Curve {
  const [left, right] = from.x < to.x ? [from, to] : [to, from];
  const floor = lengthOf(scene.window) - 1 + arcDepth(scene);
  const leftEnd = { x: Math.min(left.x, 0.5 * scene.pitch), y: left.y };
  const [outerLeft, outerRight] = [
    leftEnd.x - 0.75,
    Math.max(right.x, scene.width - scene.pitch / 2) + 0.8 * scene.pitch,
  ];
  const radius = 0.5;
  const corners: Curve = [
    ...straight(left, leftEnd),
    ...bend(leftEnd, { x: outerLeft, y: left.y }, { x: outerLeft, y: left.y + radius }),
    ...straight({ x: outerLeft, y: left.y + radius }, { x: outerLeft, y: floor - 2 * radius }).slice(1),
    ...bend(
      { x: outerLeft, y: floor - 2 * radius },
      { x: outerLeft, y: floor },
      { x: outerLeft + 2 * radius, y: floor },
    ),
    ...straight({ x: outerLeft + 2 * radius, y: floor }, { x: outerRight - 2 * radius, y: floor }).slice(1),
    ...bend(
      { x: outerRight - 2 * radius, y: floor },
      { x: outerRight, y: floor },
      { x: outerRight, y: floor - 2 * radius },
    ),
    ...straight({ x: outerRight, y: floor - 2 * radius }, { x: outerRight, y: right.y + radius }).slice(1),
    ...bend({ x: outerRight, y: right.y + radius }, { x: outerRight, y: right.y }, right),
  ];
  return left === from ? corners : corners.reverse();
}

/** The three further points of a rounded corner. */
const bend = (from: Point, corner: Point, to: Point): Point[] => [
  between(from, corner, 0.6),
  between(to, corner, 0.6),
  to,
];

/** Where a rotation enters or leaves the nearest matrix: at the diagonal from the left, at the edge from the right. */
function entryPoint(rotation: PlacedRotation, scene: Scene): Point {
  const gap = ({ left, right }: Box): number => Math.max(left - rotation.x, rotation.x - right);
  const [nearest] = scene.blocks.filter(({ kind }) => kind === 'matrix').sort((a, b) => gap(a) - gap(b));
  const { x, y } = middleOf(rotation);
  if (!nearest) return { x, y };
  if (x > nearest.right) return { x: nearest.right - 0.7 * scene.pitch, y };
  const firstEntry = nearest.entries.find(({ row }) => row === rotation.row);
  return { x: firstEntry?.x ?? nearest.left, y };
}

function fusionPartner(rotation: PlacedRotation, next: Scene): Point | undefined {
  const [partner] = next.rotations
    .filter(({ row, role }) => row === rotation.row && (role === 'changed' || role === 'misfit'))
    .sort(
      (a, b) =>
        Number(b.role === 'changed') - Number(a.role === 'changed') ||
        Math.abs(a.x - rotation.x) - Math.abs(b.x - rotation.x),
    );
  return partner && middleOf(partner);
}

function haloAround(rotations: PlacedRotation[], pitch: number): Box {
  const [xs, ys] = [rotations.map(({ x }) => x), rotations.map(({ y }) => y)];
  return {
    left: Math.min(...xs) - pitch / 2,
    right: Math.max(...xs) + pitch / 2,
    top: Math.min(...ys) - 0.35,
    bottom: Math.max(...ys) + 1.35,
  };
}

/** While the shift is among the poles, it glides down, and the pole that it passes swings up round it. */
function poleMotions(now: Scene, next: Scene): Motion[] {
  const [was, is] = [now, next].map(({ poles }) => poles.find(({ role }) => role === 'shift'));
  if (!was || !is) {
    const mover = is ?? was;
    if (!mover) return [];
    const place = middleOf(mover);
    const curve = is ? straight({ ...place, y: place.y - 1 }, place) : straight(place, { ...place, y: place.y + 0.6 });
    return [{ mover, kind: is ? 'enter' : 'leave', curve, leading: false }];
  }
  return next.poles.flatMap((mover): Motion[] => {
    const old = now.poles.find(({ id }) => id === mover.id);
    if (!old || (old.x === mover.x && old.y === mover.y)) return [];
    const [from, to] = [middleOf(old), middleOf(mover)];
    const aside = Math.min(from.x, to.x) - 1.5;
    const curve = to.y < from.y ? [from, { x: aside, y: from.y }, { x: aside, y: to.y }, to] : straight(from, to);
    return [{ mover, kind: 'travel', curve, leading: false }];
  });
}

/** Matches the rotations and poles of two consecutive scenes by id. `op` is what leads from the first to the second. */
export function transitionBetween(now: Scene, next: Scene, op: string, maxWidening = 2): Transition {
  // A picture of another width is another picture: nothing in it has a place to come from.
  if (Math.abs(now.width - next.width) > maxWidening * now.pitch || now.size !== next.size) return { motions: [] };
  const before = new Map(now.rotations.map((rotation) => [rotation.id, rotation]));
  const after = new Set(next.rotations.map(({ id }) => id));
  const motions: Motion[] = [];
  const involved: PlacedRotation[] = [];

  for (const rotation of next.rotations) {
    const old = before.get(rotation.id);
    const to = middleOf(rotation);
    const leading = rotation.role === 'misfit';
    if (!old) {
      const from = op === 'similarity' || op === 'equivalence' ? to : entryPoint(rotation, next);
      motions.push({ mover: rotation, kind: 'enter', curve: straight(from, to), leading });
    } else if (old.x !== rotation.x || old.y !== rotation.y) {
      const from = middleOf(old);
      const curve =
        leading && op === 'similarity' ? arc(from, to, now) : (from.y === to.y ? straight : sCurve)(from, to);
      motions.push({ mover: rotation, kind: 'travel', curve, leading });
      if (leading) involved.push(old);
    } else if (rotation.role === 'changed') {
      involved.push(old);
    }
  }
  for (const rotation of now.rotations.filter(({ id }) => !after.has(id))) {
    const leading = rotation.role === 'misfit' || rotation.convoy !== undefined;
    const to = leading
      ? (op === 'fusion' && fusionPartner(rotation, next)) || entryPoint(rotation, now)
      : middleOf(rotation);
    motions.push({ mover: rotation, kind: 'leave', curve: straight(middleOf(rotation), to), leading });
  }
  motions.push(...poleMotions(now, next));
  return { motions, halo: op === 'turnover' && involved.length === 3 ? haloAround(involved, now.pitch) : undefined };
}
