import { type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';
import type { ExperimentInfo } from '../../../experiments/experiment.ts';
import { SIZES } from '../../../experiments/presentation.ts';
import { Switch } from '../../../react/parts/Switch.tsx';
import { TextField, wholeNumber } from '../../ui/fields.tsx';
import styles from './experiments.module.css';
import { type Own, OwnProblem } from './OwnProblem.tsx';
import { Results } from './Results.tsx';
import type { Selection } from './selection.ts';
import { type Order, useOutcome } from './use-experiments.ts';
import type { Outcome } from './worker.ts';

const SIZE_HINTS = {
  quick: 'A quick run has small sizes and takes seconds.',
  full: "A full run comes near the paper's sizes and may take minutes.",
};

interface Kept {
  /** By kind, so that one problem can go through several experiments. */
  owns: Record<string, Own>;
  /** The last finished run of each experiment. */
  results: Record<string, { outcome: Outcome; selection: Selection }>;
}

/** Outside the page, so that a visit to another one loses nothing. */
const useKept = create<Kept>(() => ({ owns: {}, results: {} }));

interface BenchProps {
  info: ExperimentInfo;
  selection: Selection;
  onChange(selection: Selection): void;
}

/** The chosen experiment, its settings, and what its last run found. */
export function Bench({ info, selection, onChange }: BenchProps): ReactNode {
  const { owns, results } = useKept();
  const [placed, setOrder] = useState<Order>();
  const order = placed?.selection.experiment === info.id ? placed : undefined;
  // Or coming back to an experiment would start it again.
  useEffect(() => {
    if (placed && !order) setOrder(undefined);
  }, [placed, order]);
  const { value, error, share } = useOutcome(order);
  useEffect(() => {
    if (!order || !value) return;
    const finished = { [order.selection.experiment]: { outcome: value, selection: order.selection } };
    useKept.setState((kept) => ({ results: { ...kept.results, ...finished } }));
  }, [order, value]);
  const result = order ? value && { outcome: value, selection: order.selection } : results[info.id];
  const running = order !== undefined && !value && !error;
  const { takes } = info;
  const own = (takes && owns[takes]) ?? { text: '' };
  const start = (): void => setOrder({ selection, own: own.file ?? (own.text.trim() ? own.text : undefined) });
  return (
    <>
      <section className={`card ${styles.stack}`}>
        <header>
          <h2 className={styles.title}>{info.title}</h2>
          <p className="muted">{info.paper}</p>
        </header>
        <p className={styles.summary}>{info.summary}</p>
        {takes && (
          <OwnProblem
            kind={takes}
            own={own}
            onChange={(next) => useKept.setState({ owns: { ...owns, [takes]: next } })}
          />
        )}
        <div className={`${styles.row} ${styles.settings}`}>
          <TextField
            label="Seed"
            value={String(selection.seed)}
            onCommit={(text) => onChange({ ...selection, seed: wholeNumber(text, 0) })}
          />
          <Switch
            label="Size"
            values={SIZES}
            value={selection.size}
            onChange={(size) => onChange({ ...selection, size })}
          />
          <button type="button" className="primary" onClick={running ? () => setOrder(undefined) : start}>
            {running ? 'Cancel' : 'Run'}
          </button>
          {running && <progress aria-label="Progress" value={share} />}
          <span className="muted">{running ? `${Math.floor(100 * share)}%` : SIZE_HINTS[selection.size]}</span>
        </div>
        {error && (
          <p className="bad" role="alert">
            {error}
          </p>
        )}
      </section>
      {result && <Results key={info.id} {...result} />}
    </>
  );
}
