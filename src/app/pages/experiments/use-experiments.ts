import { proxy, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { ExperimentInfo } from '../../../experiments/experiment.ts';
import { handleOf, Stopped } from '../../../viewer/worker/spawn.ts';
import { messageOf } from '../../state/store.ts';
import type { Selection } from './selection.ts';
import type { ExperimentsApi, Outcome } from './worker.ts';

export interface Order {
  selection: Selection;
  own?: string | File;
}

/** Neither a value nor an error while it is pending. */
interface Answer<T> {
  value?: T;
  error?: string;
}

/** Does the work in a fresh worker, and returns what cancels it. */
function ask<T>(work: (api: Remote<ExperimentsApi>) => Promise<T>, tell: (answer: Answer<T>) => void): () => void {
  const worker = handleOf<ExperimentsApi>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  worker
    .call(work)
    .then(
      (value) => tell({ value }),
      (error) => error instanceof Stopped || tell({ error: messageOf(error) || 'The computation failed.' }),
    )
    .finally(worker.stop);
  return worker.stop;
}

export function useExperimentList(): Answer<ExperimentInfo[]> {
  const [answer, setAnswer] = useState<Answer<ExperimentInfo[]>>({});
  useEffect(() => ask((api) => api.list(), setAnswer), []);
  return answer;
}

/** Withdrawing or replacing an order cancels it. */
export function useOutcome(order: Order | undefined): Answer<Outcome> & { share: number } {
  const [answer, setAnswer] = useState<Answer<Outcome> & { order: Order }>();
  const [progress, setProgress] = useState<{ order: Order; share: number }>();
  useEffect(() => {
    if (!order) return undefined;
    const onProgress = proxy((share: number) => setProgress({ order, share }));
    return ask(
      (api) => api.run(order.selection, order.own, onProgress),
      (told) => setAnswer({ ...told, order }),
    );
  }, [order]);
  return { ...(answer?.order === order && answer), share: progress && progress.order === order ? progress.share : 0 };
}
