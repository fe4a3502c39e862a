import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { formatScalar } from '../../../core/numeric/format.ts';
import type { Board } from '../../../core/sandbox/board.ts';
import { boardOfPieces } from '../../../core/sandbox/building.ts';
import type { ShiftChoice, StepKind } from '../../../core/sandbox/opening.ts';
import {
  deflated,
  NO_WORK,
  negligibleRotations,
  repeatedLower,
  sweptAgain,
  type Worked,
  withSweepStarted,
} from '../../../core/sandbox/repeating.ts';
import { activeBlockOf, sinesOf } from '../../../core/sandbox/splitting.ts';
import { parseScalar } from '../../../formats/parse.ts';
import { exactScalar } from '../../../formats/write-numbers.ts';
import { useStateFor } from '../../../react/parts/state.ts';
import { capitalized, counted, messageOf } from '../../../viewer/wording.ts';
import { positionOf, type Sandbox } from '../../panels/workbench/history.ts';
import { Choice, TextField } from '../../ui/fields.tsx';
import { SinesPlot } from './SinesPlot.tsx';
import styles from './sandbox.module.css';

const STEPS: { value: StepKind; label: string }[] = [
  { value: 'qr', label: 'QR, for a descending chain' },
  { value: 'qh', label: 'QH, for an ascending chain' },
];
const SWEEP_PAUSE_MS = 200;
const SWEEPS_AT_A_TIME = 100;

function readShift(text: string): ShiftChoice {
  const word = text.trim().toLowerCase() || 'wilkinson';
  return word === 'wilkinson' || word === 'rayleigh' ? word : parseScalar(text);
}

const shiftText = (shift: ShiftChoice): string => (typeof shift === 'string' ? capitalized(shift) : exactScalar(shift));

function statusOf({ work }: Worked, isTriangular: boolean): string {
  const done = Math.max(0, work.sines.length - 1);
  const sweeps = counted(done, 'sweep');
  if (work.sweep) return `Sweep ${done + 1} is under way. It ends when the new rotations have fused.`;
  if (isTriangular)
    return `${done > 0 ? `After ${sweeps} the` : 'The'} matrix is triangular, with its eigenvalues on the diagonal.`;
  return done > 0
    ? `You have made ${sweeps}. A rotation can be dropped once its sine is below 2.2e−16.`
    : 'Start a sweep, and chase its rotations by hand until one has come down a row. The rest can be repeated.';
}

/** Starts sweeps on the board, repeats the user's moves, and plots what that does to the sines. */
export function SweepCard({ sandbox: { position, go } }: { sandbox: Sandbox }): ReactNode {
  const { board, work = NO_WORK, selection } = position;
  const worked: Worked = { board, work, moved: selection?.kind === 'rotation' ? selection.id : undefined };
  const [step, setStep] = useState<StepKind>((work.sweep ?? work.model)?.step ?? 'qr');
  const [shift, setShift] = useState<ShiftChoice>('wilkinson');
  // Both hold for one board, so that any other move or an undo ends them.
  const [fault, setFault] = useStateFor<string>(board);
  const [iteration, setIteration] = useState<{ board: Board; left: number }>();
  const isTriangular = useMemo(() => activeBlockOf(board) === undefined, [board]);
  const sines = useMemo(() => (work.sines.length > 0 ? work.sines : [sinesOf(board)]), [work.sines, board]);

  function attempt(act: () => Worked, note: string): Board | undefined {
    try {
      const next = act();
      go({ ...positionOf(next), note });
      return next.board;
    } catch (error) {
      setFault(messageOf(error));
      return undefined;
    }
  }
  const named = typeof shift === 'string' ? `the ${shiftText(shift)} shift` : `the shift ${formatScalar(shift)}`;
  const start = () =>
    attempt(
      () => withSweepStarted(worked, shift, step),
      `The similarity from ${named} has put new rotations at both ends.`,
    );
  const repeatMoves = () =>
    attempt(() => {
      const next = repeatedLower(worked);
      if (next) return next;
      throw new Error(
        'Your last moves do not fit one row lower. Go on until a rotation stands where it stood, a row down.',
      );
    }, 'Your last moves were made again, one row lower.');
  const repeatSweep = () => attempt(() => sweptAgain(worked, shift), `Your sweep was made again, from ${named}.`);
  const begin = (chain: 'descending' | 'ascending'): void => {
    setStep(chain === 'descending' ? 'qr' : 'qh');
    go({ board: boardOfPieces(Math.max(3, board.size), [chain, 'triangle']) });
  };

  const iterating = iteration?.board === board && !isTriangular ? iteration : undefined;
  const iterate = useEffectEvent((left: number) => {
    const next = repeatSweep();
    setIteration(next && left > 1 && activeBlockOf(next) ? { board: next, left: left - 1 } : undefined);
  });
  useEffect(() => {
    const timer = iterating && setTimeout(() => iterate(iterating.left), SWEEP_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [iterating]);

  const canSweepAgain = work.model !== undefined && !work.sweep && !isTriangular;
  return (
    <section className={`card ${styles.sweeps}`} aria-label="Sweeps">
      <div className={styles.stack}>
        <h2 className="card-title">Sweeps of your own</h2>
        <p className="hint">
          Use the product above, or begin with a{' '}
          <button type="button" className="link" onClick={() => begin('descending')}>
            Hessenberg matrix
          </button>{' '}
          or a{' '}
          <span className={styles.unbroken}>
            <button type="button" className="link" onClick={() => begin('ascending')}>
              Hessenberg-like one
            </button>
            .
          </span>
        </p>
        <div className={styles.pair}>
          <Choice<StepKind> label="Step" value={step} choices={STEPS} onChange={setStep} />
          <TextField
            label="Shift: Wilkinson, Rayleigh or a number"
            value={shiftText(shift)}
            onCommit={(text) => setShift(readShift(text))}
          />
        </div>
        <div className={styles.actions}>
          <button type="button" disabled={isTriangular} onClick={start}>
            Start a sweep from a shift
          </button>
          <button type="button" disabled={work.moves.length === 0} onClick={repeatMoves}>
            Repeat my moves one row lower
          </button>
          <button
            type="button"
            disabled={work.sweep !== undefined || negligibleRotations(board).length === 0}
            onClick={() => attempt(() => deflated(worked), 'The rotations with negligible sines were dropped.')}
          >
            Deflate
          </button>
          <button type="button" disabled={!canSweepAgain} onClick={repeatSweep}>
            Repeat my sweep
          </button>
          <button
            type="button"
            disabled={!canSweepAgain}
            onClick={() => setIteration(iterating ? undefined : { board, left: SWEEPS_AT_A_TIME })}
          >
            {iterating ? 'Stop' : 'Iterate to convergence'}
          </button>
        </div>
        <p className={fault ? 'hint bad' : 'hint'} aria-live="polite" data-testid="sweeps">
          {fault ?? statusOf(worked, isTriangular)}
        </p>
      </div>
      <SinesPlot sines={sines} />
    </section>
  );
}
