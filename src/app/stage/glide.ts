import { distancesAlong, flatten } from '../../diagram/curve.ts';
import type { Motion } from '../../diagram/motion.ts';
import { toUnits } from '../../diagram/svg.ts';
import type { DiagramView } from './Diagram.tsx';

const REVERSED = { travel: 'travel', enter: 'leave', leave: 'enter' } as const;

/** The motions that lead from one view to another, if they are neighbours in the same window. */
export function motionsBetween(before: DiagramView | undefined, now: DiagramView): Motion[] {
  if (!before || before.scene.window.first !== now.scene.window.first || before.scene.numbers !== now.scene.numbers)
    return [];
  const stride = now.frame.index - before.frame.index;
  if (stride === 1) return (now.arrival ?? before.next?.transition)?.motions ?? [];
  const backwards = stride === -1 ? ((before.arrival ?? now.next?.transition)?.motions ?? []) : [];
  return backwards.map((motion) => ({ ...motion, kind: REVERSED[motion.kind], curve: motion.curve.toReversed() }));
}

export const translation = (x: number, y: number): string => `translate(${toUnits(x)}px, ${toUnits(y)}px)`;

/** Moves along the curve at an even pace, fading in or out if it enters or leaves. */
export function glide(element: Element, { kind, curve }: Motion, duration: number): Animation {
  const points = flatten(curve);
  const distances = distancesAlong(points);
  const total = distances[distances.length - 1];
  const keyframes = points.map(({ x, y }, i) => {
    const offset = total > 1e-9 ? distances[i] / total : i / (points.length - 1);
    const opacity = { travel: 1, enter: Math.min(1, 2 * offset), leave: Math.min(1, 2 - 2 * offset) }[kind];
    return { offset, opacity, transform: translation(x, y - 0.5) };
  });
  return element.animate(keyframes, { duration, easing: 'ease-in-out' });
}
