import { useEffect } from 'react';
import type { BatchCase } from '../../../../core/analysis/batch.ts';
import type { Options } from '../../../../core/methods/options.ts';
import type { Source } from '../../../../formats/run-spec.ts';
import { useBackend } from '../../../../react/hooks/viewer.tsx';
import { type Session, Stopped } from '../../../../viewer/backend.ts';
import { createKept } from '../../../ui/kept.ts';

/** Some cores are left free, or the workers would spoil each other's times. */
const workerCount = (): number => Math.max(1, Math.min(4, Math.floor(navigator.hardwareConcurrency / 2)));

export interface BatchPlan {
  title: string;
  sources: (Source & { size: number })[];
  runs: Options[];
}

export interface Batch {
  plan: BatchPlan;
  cases: BatchCase[];
  names: string[];
  cancelled?: boolean;
  error?: string;
}

const useLastBatch = createKept<Batch | undefined>(undefined);

const isBusy = ({ cancelled, error, cases, plan }: Batch): boolean =>
  !cancelled && !error && cases.length < plan.sources.length;

const keyOf = (runs: Options[]): string =>
  JSON.stringify(runs.map((options) => Object.fromEntries(Object.entries(options).sort())));

/** A batch belongs to the runs that it measured, and is shown only with them. Leaving them or the page cancels it. */
export function useBatch(runs: Options[]) {
  const backend = useBackend();
  const [last, setBatch] = useLastBatch();
  const batch = last && keyOf(last.plan.runs) === keyOf(runs) ? last : undefined;
  const active = batch && isBusy(batch) ? batch.plan : undefined;
  useEffect(() => {
    if (!active) return undefined;
    const update = (part: (old: Batch) => Partial<Batch>): void =>
      setBatch((old) => (old?.plan === active ? { ...old, ...part(old) } : old));
    const queue = active.sources.values();
    const work = async (session: Session): Promise<void> => {
      for (const source of queue) {
        const { names, ...measured } = await session.call((api) => api.explore.measureBatchCase(source, active.runs));
        update(({ cases }) => ({ names, cases: [...cases, measured] }));
      }
    };
    const sessions = Array.from({ length: workerCount() }, () => backend.open({ heavy: true }));
    for (const session of sessions) {
      work(session).catch((error: Error) => error instanceof Stopped || update(() => ({ error: error.message })));
    }
    return () => {
      for (const session of sessions) session.close();
      update((old) => (isBusy(old) ? { cancelled: true } : {}));
    };
  }, [active, backend, setBatch]);
  return {
    batch,
    busy: active !== undefined,
    start: (plan: BatchPlan) => setBatch(() => ({ plan, cases: [], names: [] })),
    cancel: () => setBatch((old) => old && { ...old, cancelled: true }),
  };
}
