import { distancesAlong, flatten } from '../../diagram/curve.ts';
import type { Motion } from '../../diagram/motion.ts';
import type { Scene } from '../../diagram/scene.ts';
import { toUnits } from '../../diagram/svg.ts';
import type { DiagramView } from './Diagram.tsx';

const REVERSED = { travel: 'travel', enter: 'leave', leave: 'enter' } as const;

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

/** Moves along the curve at an even pace, fading in or out if it enters or leaves. */
export function glide(element: Element, { kind, curve }: Motion, duration: number): Animation {
  const points = flatten(curve);
  const distances = distancesAlong(points);
  const total = distances[distances.length - 1];
  const keyframes = points.map(({ x, y }, i) => {
    const offset = total > 1e-9 ? distances[i] / total : i / (points.length - 1);
    const transform = translation(x, y - 0.5);
    if (kind === 'travel') return { offset, transform };
    return { offset, transform, opacity: Math.min(1, kind === 'enter' ? 2 * offset : 2 - 2 * offset) };
  });
  return element.animate(keyframes, { duration, easing: 'ease-in-out' });
}
