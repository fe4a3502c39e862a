import { type ReactNode, useId } from 'react';
import type { Range } from '../../../core/numeric/matrix.ts';
import { MAX_FRAMES, readFrameList } from '../../../diagram/export/frame-list.ts';
import { messageOf } from '../../../viewer/wording.ts';
import type { TraceSummary } from '../../../viewer/worker/types.ts';
import { TextInput } from '../../ui/fields.tsx';
import styles from './export.module.css';

const rangeText = ({ first, last }: Range): string => (first === last ? `${first + 1}` : `${first + 1}-${last + 1}`);

export const nextSixSteps = (run: TraceSummary, index: number): string =>
  rangeText({ first: index, last: Math.min(index + 6, run.length) - 1 });

function presetsOf(run: TraceSummary, index: number): [label: string, steps: string | undefined][] {
  const sweeps = run.sweeps.map(({ frames }) => frames);
  const sweep = sweeps.findLast(({ first }) => first <= index);
  const starts = sweeps.slice(0, MAX_FRAMES.strip).map(({ first }) => first + 1);
  return [
    ['Six from here', nextSixSteps(run, index)],
    ['This sweep', sweep && rangeText(sweep)],
    [starts.length < sweeps.length ? `Starts of ${starts.length} sweeps` : 'Start of each sweep', starts.join(', ')],
  ];
}

/** A list that is only too long for a strip is refused when a strip is asked for. */
function faultOf(text: string, run: TraceSummary): string | undefined {
  try {
    readFrameList(text, run.length, 1, 'animation');
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

interface StepsFieldProps {
  run: TraceSummary;
  /** Of the frame on the screen. */
  index: number;
  value: string;
  onChange(value: string): void;
}

export function StepsField({ run, index, value, onChange }: StepsFieldProps): ReactNode {
  const hint = useId();
  const fault = faultOf(value, run);
  return (
    <TextInput
      label="Steps in a strip or animation"
      value={value}
      aria-invalid={fault !== undefined}
      aria-describedby={hint}
      onChange={onChange}
    >
      <p id={hint} className={fault ? 'hint bad' : 'hint'} aria-live="polite">
        {fault ?? 'Give numbers and ranges, such as 3, 5, 8-12.'}
      </p>
      <div className={styles.buttons}>
        {presetsOf(run, index).map(
          ([label, steps]) =>
            steps && (
              <button key={label} type="button" onClick={() => onChange(steps)}>
                {label}
              </button>
            ),
        )}
      </div>
    </TextInput>
  );
}
