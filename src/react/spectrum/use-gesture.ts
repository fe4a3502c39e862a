import { useEffect, useRef, useState } from 'react';
import type { Options } from '../../core/methods/options.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { type Grip, type Start, type Steered, steered } from '../../viewer/steering.ts';

export type OnSteer = (start: Start, change: Steered) => void;

export interface Gesture {
  /** The handle that is being moved, and the point asked for, until the run shown has caught up with it. */
  pending?: { handle: string; point: Complex };
  move(handle: string, grip: Grip, point: Complex): void;
  /** While a pointer holds a handle, its moves are one gesture. */
  hold(held: boolean): void;
  end(): void;
}

/** Moves of a handle, which may come faster than the runs that they ask for. */
export function useGesture(now: Start, onSteer: OnSteer): Gesture {
  const begun = useRef<{ handle: string; start: Start; grip: Grip }>(undefined);
  const [held, setHeld] = useState(false);
  const [pending, setPending] = useState<{ handle: string; point: Complex; options: Options }>();
  const { options: shown, source } = now.spec;
  const end = (): void => {
    begun.current = undefined;
    setPending(undefined);
  };
  useEffect(() => {
    if (pending && ((!held && pending.options === shown) || begun.current?.start.spec.source !== source)) end();
  });
  return {
    pending,
    move(handle, grip, point) {
      if (begun.current?.handle !== handle) begun.current = { handle, start: now, grip };
      const change = steered(begun.current.start, begun.current.grip, point);
      setPending({ handle, point, options: change.options });
      onSteer(begun.current.start, change);
    },
    hold(isHeld) {
      if (isHeld) end();
      setHeld(isHeld);
    },
    end: () => held || end(),
  };
}
