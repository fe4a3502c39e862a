import { type ReactNode, useEffect, useState } from 'react';
import { SIZES } from '../../../experiments/presentation.ts';
import type { ExperimentInfo } from '../../../experiments/shared/experiment.ts';
import { useTask } from '../../../react/hooks/use-task.ts';
import { Switch } from '../../../react/parts/Switch.tsx';
import type { Api } from '../../../viewer/backend.ts';
import type { ExperimentResult, Selection } from '../../../viewer/worker/experiments.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Form, TextField, wholeNumber } from '../../ui/fields.tsx';
import { createKept } from '../../ui/kept.ts';
import { RunButton } from '../../ui/RunButton.tsx';
import styles from './experiments.module.css';
import { type Own, OwnProblem } from './OwnProblem.tsx';
import { Results } from './Results.tsx';

const SIZE_HINTS = {
  quick: 'A quick run has small sizes and takes seconds.',
  full: "A full run comes near the paper's sizes and may take minutes.",
};

/** By kind, so that one problem can go through several experiments. */
const useOwnProblems = createKept<Record<string, Own>>({});
/** The last finished run of each experiment. */
const useResults = createKept<Record<string, ExperimentResult>>({});

interface BenchProps {
  info: ExperimentInfo;
  selection: Selection;
  onChange(selection: Selection): void;
}

/** The chosen experiment, its settings, and what its last run found. */
export function Bench({ info, selection, onChange }: BenchProps): ReactNode {
  const { id, takes } = info;
  const [owns, setOwns] = useOwnProblems();
  const [results, setResults] = useResults();
  const [work, setWork] = useState<(api: Api) => Promise<ExperimentResult>>();
  const [share, setShare] = useState(0);
  const { value, error } = useTask(work, true);
  useEffect(() => {
    if (value) setResults((old) => ({ ...old, [id]: value }));
  }, [id, value, setResults]);
  const result = work ? value : results[id];
  const running = work !== undefined && !value && !error;
  const own = (takes && owns[takes]) ?? { text: '' };
  const start = (): void => {
    const input = own.file ?? (own.text.trim() ? own.text : undefined);
    setShare(0);
    setWork(() => (api: Api) => api.experiments.runExperiment(selection, input, setShare));
  };
  return (
    <>
      <section className={`card ${styles.stack}`}>
        <header>
          <h2 className={styles.title}>{info.title}</h2>
          <p className="muted">{info.paper}</p>
        </header>
        <p className={styles.summary}>{info.summary}</p>
        {takes && <OwnProblem kind={takes} own={own} onChange={(next) => setOwns({ ...owns, [takes]: next })} />}
        <Form className={`${styles.row} ${styles.settings}`} onSubmit={start}>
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
          <RunButton busy={running} onCancel={() => setWork(undefined)}>
            Run
          </RunButton>
          {running && <progress aria-label="Progress" value={share} />}
          <span className="muted">{running ? `${Math.floor(100 * share)}%` : SIZE_HINTS[selection.size]}</span>
        </Form>
        <Alert>{error}</Alert>
      </section>
      {result && <Results result={result} />}
    </>
  );
}
