import { useMemo, useState } from 'react';
import type { ShiftFunction } from '../../core/methods/options.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { useByValue } from '../parts/state.ts';
import type { ProblemProps } from './props.ts';
import { orMistake } from './read-props.ts';
import { sourceOf, specOf } from './spec.ts';

type Corner = Parameters<ShiftFunction>[0];

/** As text that can be compared. It is empty if the function throws. */
function answerOf(rule: ShiftFunction, corner: Corner): string {
  try {
    return String(rule(corner));
  } catch {
    return '';
  }
}

/** Stands in for the user's function, and for any later one that gives the same answers. */
function standInFor(first: ShiftFunction) {
  let rule = first;
  /** Replays ask about the same corners again, and add nothing. */
  const asked = new Map<string, { corner: Corner; answer: string }>();
  const shift: ShiftFunction = (corner) => {
    asked.set(JSON.stringify(corner), { corner, answer: answerOf(rule, corner) });
    return rule(corner);
  };
  function adopts(next: ShiftFunction): boolean {
    if (next !== rule && [...asked.values()].some(({ corner, answer }) => answerOf(next, corner) !== answer))
      return false;
    rule = next;
    return true;
  }
  return { shift, adopts };
}

/** A function that is written inline is new at each render, but starts a new run only if that run would differ. */
function useByAnswers(rule: ShiftFunction | undefined): ShiftFunction | undefined {
  const [standIn, setStandIn] = useState(() => rule && standInFor(rule));
  if (rule && !standIn?.adopts(rule)) setStandIn(standInFor(rule));
  return rule && standIn?.shift;
}

/** The run that the props describe, or what is wrong with them. It is the same object until their values change. */
export function useSpec({ problem, example, size, seed, options }: ProblemProps): RunSpec | string {
  const read = useMemo(
    () => orMistake(() => sourceOf({ problem, example, size, seed })),
    [problem, example, size, seed],
  );
  const spec = useByValue(
    useMemo(() => (typeof read === 'string' ? read : orMistake(() => specOf(read, options))), [read, options]),
  );
  const shift = useByAnswers(typeof options?.shift === 'function' ? options.shift : undefined);
  return useMemo(
    () => (shift && typeof spec === 'object' ? { ...spec, options: { ...spec.options, shift } } : spec),
    [spec, shift],
  );
}
