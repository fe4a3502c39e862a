import { range } from 'd3-array';
import type { Options } from '../../../../core/methods/options.ts';
import { findExample } from '../../../../core/problems/gallery/index.ts';
import type { Source } from '../../../../formats/run-spec.ts';
import { counted } from '../../../../viewer/wording.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { Choice, Form, TextField } from '../../../ui/fields.tsx';
import { createKept } from '../../../ui/kept.ts';
import { RunButton } from '../../../ui/RunButton.tsx';
import { BatchResults } from './BatchResults.tsx';
import styles from './explore.module.css';
import { useBatch } from './use-batch.ts';

const BATCH_LIMITS = { size: 500, sizes: 12, seeds: 200 };

const useFamily = createKept('');
const useSizes = createKept([8, 16, 24, 32]);
const useSeeds = createKept(15);

function readCount(text: string, least: number, most: number): number {
  const count = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (!(count >= least && count <= most)) throw new Error(`"${text}" is not a whole number from ${least} to ${most}.`);
  return count;
}

function readSizes(text: string): number[] {
  const sizes = (text.match(/[^\s,]+/g) ?? []).map((word) => readCount(word, 2, BATCH_LIMITS.size));
  if (sizes.length === 0 || sizes.length > BATCH_LIMITS.sizes)
    throw new Error(`Give 1 to ${BATCH_LIMITS.sizes} sizes.`);
  return [...new Set(sizes)].sort((a, b) => a - b);
}

const titleOf = (id: string): string => findExample(id)?.title ?? id;

interface BatchCardProps {
  source: Source;
  runs: Options[];
  /** The seeded examples that all the runs take, once that is known. */
  examples: string[] | undefined;
  /** The family to offer first if the page's own problem has none. */
  usual?: string;
}

export function BatchCard({ source, runs, examples, usual }: BatchCardProps) {
  const [chosen, setChosen] = useFamily();
  const [sizes, setSizes] = useSizes();
  const [seeds, setSeeds] = useSeeds();
  const { batch, busy, start, cancel } = useBatch(runs);
  const shown = 'example' in source ? source : undefined;
  const example = [chosen, shown?.example, usual, examples?.[0]].find((id) => id && examples?.includes(id));
  const run = (): void => {
    if (!example) return;
    // The page's own example keeps its rank and norm. Seed by seed, so that a cancelled batch covers every size.
    const base = shown?.example === example ? shown : { example };
    const sources = range(1, seeds + 1).flatMap((seed) => sizes.map((size) => ({ ...base, size, seed })));
    start({ title: titleOf(example), sources, runs });
  };
  return (
    <section className={`card ${styles.card}`} aria-label="Batch">
      <header>
        <h2 className="card-title">Batch over seeds and sizes</h2>
      </header>
      <p className="hint">One problem can mislead. This repeats the runs on many from the same random family.</p>
      {examples?.length === 0 && <p className="hint bad">No seeded example suits all of these runs.</p>}
      <Form className={styles.batch} onSubmit={run}>
        <Choice
          label="Family"
          value={example ?? ''}
          choices={(examples ?? []).map((value) => ({ value, label: titleOf(value) }))}
          onChange={setChosen}
        />
        <TextField label="Sizes" value={sizes.join(', ')} onCommit={(text) => setSizes(readSizes(text))} />
        <TextField
          label="Seeds for each size"
          value={String(seeds)}
          onCommit={(text) => setSeeds(readCount(text, 1, BATCH_LIMITS.seeds))}
        />
        <RunButton busy={busy} disabled={!example} onCancel={cancel}>
          Run the batch
        </RunButton>
      </Form>
      {batch && (
        <p className={`${styles.row} hint`}>
          {batch.plan.title}: {batch.cases.length} of {counted(batch.plan.sources.length, 'case')}
          {batch.cancelled && ', cancelled'}
          {busy && <progress aria-label="Cases done" max={batch.plan.sources.length} value={batch.cases.length} />}
        </p>
      )}
      <Alert className="hint">{batch?.error}</Alert>
      {batch && batch.cases.length > 0 && <BatchResults {...batch} />}
    </section>
  );
}
