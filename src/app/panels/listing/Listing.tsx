import type { ReactNode } from 'react';
import { type Complex, isFiniteComplex } from '../../../core/numeric/complex.ts';
import { formatScalar } from '../../../core/numeric/format.ts';
import { type Shift, unscaledShift } from '../../../core/trace/frame.ts';
import { SHIFT_NAMES } from '../../../core/trace/phrases.ts';
import { useShown } from '../../../react/hooks/viewer.tsx';
import { Explained } from '../../../react/player/Explained.tsx';
import { asRun, type FrameHeader, type TraceSummary } from '../../../viewer/worker/types.ts';
import styles from './Listing.module.css';

const unbroken = (value: Complex): string => formatScalar(value, 4).replaceAll(' ', '\u00a0');

function Lines({ run, frame }: { run: TraceSummary; frame: FrameHeader }): ReactNode {
  const { setup, sweep, fallback } = run.listings;
  const { title, lines } = (frame.shift?.fallback && fallback) || (frame.sweep > 0 && sweep) || setup;
  const needed = lines.filter(
    ({ needs, moves }) =>
      !needs || (asRun(run)?.result.operations[needs] ?? !asRun(run)) || moves?.includes(frame.move),
  );
  return (
    <>
      <h2 className="card-title">{title}</h2>
      <ol className={styles.listing} data-testid="listing">
        {needed.map(({ text, indent = 0, moves }, k) => (
          <li
            key={`${text} ${moves}`}
            style={{ paddingLeft: 8 + 14 * indent }}
            aria-current={moves?.includes(frame.move) ? 'step' : undefined}
          >
            <Explained
              text={text}
              after={needed
                .slice(0, k)
                .map((line) => line.text)
                .join('. ')}
            />
          </li>
        ))}
      </ol>
    </>
  );
}

function ShiftNote({ shift, exponent, pair }: { shift: Shift; exponent?: number; pair?: boolean }): ReactNode {
  return (
    <>
      <h2 className={`card-title ${styles.sentence}`}>
        <Explained text={SHIFT_NAMES[shift.kind]} />
      </h2>
      <p>
        <var>μ</var> = {isFiniteComplex(shift.value) ? formatScalar(shift.value, 6) : 'too large for double precision'}
      </p>
      {shift.others?.every(isFiniteComplex) && <p>and {shift.others.map(unbroken).join(', ')}</p>}
      {shift.asked && <p className="muted">The method uses this in place of {unbroken(shift.asked)}.</p>}
      {exponent !== undefined && (
        <p className="muted">
          Shifts and eigenvalues are in your units. {pair ? 'Those of the pencil drawn are' : 'The matrix drawn is'}{' '}
          {exponent > 0 ? 'divided' : 'multiplied'} by 2<sup>{formatScalar(Math.abs(exponent))}</sup>.
        </p>
      )}
    </>
  );
}

/** The listing, and the numbers behind the current step. */
export function Listing(): ReactNode {
  const { run, frame } = useShown();
  return (
    <section className={styles.notes} aria-label="Listing">
      <Lines run={run} frame={frame} />
      {frame.shift && (
        <ShiftNote pair={run.pair} shift={unscaledShift(frame.shift, frame.exponent)} exponent={frame.exponent} />
      )}
    </section>
  );
}
