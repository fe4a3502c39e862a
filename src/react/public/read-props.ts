import { validateOptions } from '../../core/methods/options.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { DEFAULT_MARKS, MARKS, type Marks } from '../../formats/marks.ts';
import type { Preferences } from '../../viewer/viewer.ts';
import { messageOf } from '../../viewer/wording.ts';
import type { ViewProps } from './props.ts';

/** The value, or the message of the error that was thrown instead. */
export function orMistake<Value extends object>(read: () => Value): Value | string {
  try {
    return read();
  } catch (error) {
    return messageOf(error);
  }
}

export function checkedMarks(marks: Marks = DEFAULT_MARKS): Marks {
  if (!MARKS.includes(marks)) throw new InputError(`The marks must be one of ${MARKS.join(', ')}.`);
  return marks;
}

/** Infinity stands for the last step. */
const isStep = (step: unknown): boolean => Number.isInteger(step) || step === Number.POSITIVE_INFINITY;

function comparisonOf(reference: ViewProps['reference']): Preferences {
  if (reference === undefined || reference === 'none') return { reference };
  const referenceOptions = validateOptions(typeof reference === 'string' ? { method: reference } : reference);
  if (referenceOptions.method === 'auto') throw new InputError('The method of the reference cannot be auto.');
  if (typeof referenceOptions.shift === 'function')
    throw new InputError('The shift of the reference cannot be a function. Give it as a formula.');
  return { referenceOptions };
}

/** Checks all these props, and returns what the viewer keeps of them. */
export function preferencesOf({ step, defaultStep, steps, reference, marks }: ViewProps): Preferences {
  if (![step ?? 0, defaultStep ?? 0].every(isStep)) throw new InputError('The step must be a whole number.');
  if (steps && !(steps.length === 2 && [...steps].every(isStep) && steps[0] >= 0 && steps[0] <= steps[1]))
    throw new InputError('The range of steps must be the first and the last of them, in that order.');
  // As JSON, by which it is compared, Infinity would be lost.
  const [first, last] = steps?.map((end) => Math.min(end, Number.MAX_SAFE_INTEGER)) ?? [];
  return { range: steps && [first, last], marks: checkedMarks(marks), ...comparisonOf(reference) };
}
