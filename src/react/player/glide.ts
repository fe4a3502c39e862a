import { distancesAlong, flatten } from '../../diagram/curve.ts';
import type { Motion } from '../../diagram/motion.ts';
import type { Point, Scene } from '../../diagram/scene.ts';
import { toUnits } from '../../diagram/svg.ts';
import type { DiagramView } from './Diagram.tsx';

const REVERSED = { travel: 'travel', enter: 'leave', leave: 'enter' } as const;

/** The opacity at the start, half way and at the end. */
const FADES = { travel: [], enter: [0, 1, 1], leave: [1, 1, 0] };

const MAX_BYSTANDERS = 12;

const isBystander = ({ kind, mover }: Motion): boolean => kind === 'travel' && mover.role === undefined;

/** When whole chains make room, they move at once, as their braces and the matrices do: it is calmer, and far cheaper. */
const withoutCrowd = (motions: Motion[] = []): Motion[] =>
  motions.filter(isBystander).length > MAX_BYSTANDERS ? motions.filter((motion) => !isBystander(motion)) : motions;

const foldsOf = ({ pitch, folds }: Scene): string => [pitch, ...folds.map(({ name }) => name)].join();

/** Where factors fold or unfold, all else jumps, so a misfit's way is moved to end where the misfit is. */
function endingIn({ rotations }: Scene, motions: Motion[]): Motion[] {
  return motions.flatMap((motion) => {
    const arrived = motion.leading && rotations.find(({ id }) => id === motion.mover.id);
    if (!arrived) return [];
    const by = arrived.x - motion.curve[motion.curve.length - 1].x;
    return [{ ...motion, curve: motion.curve.map(({ x, y }) => ({ x: x + by, y })) }];
  });
}

function motionsFrom(before: DiagramView, now: DiagramView): Motion[] {
  const stride = now.frame.index - before.frame.index;
  if (stride === 1) return withoutCrowd((now.arrival ?? before.next?.transition)?.motions);
  const backwards = stride === -1 ? withoutCrowd((before.arrival ?? now.next?.transition)?.motions) : [];
  return backwards.map((motion) => ({ ...motion, kind: REVERSED[motion.kind], curve: motion.curve.toReversed() }));
}

/** The motions that lead from one view to another, if they are neighbours in the same window. */
export function motionsBetween(before: DiagramView | undefined, now: DiagramView): Motion[] {
  if (!before || before.scene.window.first !== now.scene.window.first || before.scene.marks !== now.scene.marks)
    return [];
  const motions = motionsFrom(before, now);
  return foldsOf(before.scene) === foldsOf(now.scene) ? motions : endingIn(now.scene, motions);
}

export const translation = (x: number, y: number): string => `translate(${toUnits(x)}px, ${toUnits(y)}px)`;

/** In rows: how far a glide may stray from its curve. */
const LEEWAY = 0.02;

interface Waypoint extends Point {
  /** The share of the way. */
  offset: number;
}

/** Leaves out the points that an even pace between the others passes anyway, since each keyframe costs a style. */
function needed(points: Waypoint[]): Waypoint[] {
  const [first, last] = [points[0], points[points.length - 1]];
  const strays = points.map(({ x, y, offset }) => {
    const share = (offset - first.offset) / (last.offset - first.offset) || 0;
    return Math.hypot(first.x + share * (last.x - first.x) - x, first.y + share * (last.y - first.y) - y);
  });
  const worst = strays.indexOf(Math.max(...strays.slice(1, -1)));
  if (!(strays[worst] > LEEWAY) || worst === points.length - 1) return [first, last];
  return [...needed(points.slice(0, worst + 1)), ...needed(points.slice(worst)).slice(1)];
}

/** Moves along the curve at an even pace, fading in or out if it enters or leaves. */
export function glide(element: Element, { kind, curve }: Motion, duration: number): Animation {
  const points = flatten(curve);
  const distances = distancesAlong(points);
  const total = distances[distances.length - 1];
  const way = points.map((point, i) => ({
    ...point,
    offset: total > 1e-9 ? distances[i] / total : i / (points.length - 1),
  }));
  const moves = needed(way).map(({ x, y, offset }) => ({ offset, transform: translation(x, y - 0.5) }));
  const fades = FADES[kind].map((opacity, i) => ({ offset: i / 2, opacity }));
  const keyframes = [...moves, ...fades].sort((a, b) => a.offset - b.offset);
  return element.animate(keyframes, { duration, easing: 'ease-in-out' });
}
