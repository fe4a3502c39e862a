import { useEffect, useState } from 'react';
import type { RunSpec } from '../../../formats/run-spec.ts';
import type { ComparedRun } from '../../../viewer/worker/compare.ts';
import { Stopped, spawnWorker, type WorkerHandle } from '../../../viewer/worker/spawn.ts';
import { messageOf } from '../../state/store.ts';
import type { Comparison } from './comparison.ts';
import { LOOKS, type Look } from './looks.tsx';

/** A finished run, with the worker that holds its frames. */
export interface MeasuredRun extends ComparedRun {
  spec: RunSpec;
  look: Look;
  /** "A: QH" */
  name: string;
  worker: WorkerHandle;
}

/** A computation gets this long to finish before a newer wish replaces it, so that plots follow a drag. */
const PATIENCE_MS = 700;

/** The last runs that succeeded, which stay while others are computed, and why the wanted ones failed if they did. */
export function useRuns(wanted: Comparison | undefined): { runs?: MeasuredRun[]; busy: boolean; error?: string } {
  const [job, setJob] = useState(wanted);
  const [runs, setRuns] = useState<MeasuredRun[]>();
  const [ended, setEnded] = useState<{ job: Comparison; error?: string }>();
  const running = job !== undefined && ended?.job !== job;

  useEffect(() => {
    const timer = setTimeout(() => setJob(wanted), running ? PATIENCE_MS : 0);
    return () => clearTimeout(timer);
  }, [wanted, running]);

  useEffect(() => {
    if (!job) return undefined;
    let owned = job.runs.map(spawnWorker);
    const stop = (): void => {
      for (const worker of owned) worker.stop();
    };
    const measure = async (worker: WorkerHandle, i: number): Promise<MeasuredRun> => {
      const [spec, look] = [{ source: job.source, options: job.runs[i] }, LOOKS[i]];
      const compared = await worker
        .call((api) => api.compareRun(spec))
        .catch((error) =>
          Promise.reject(error instanceof Stopped ? error : `Run ${look.letter} failed. ${messageOf(error)}`),
        );
      return { ...compared, spec, look, worker, name: `${look.letter}: ${compared.summary.method.shortTitle}` };
    };
    Promise.all(owned.map(measure)).then(
      (finished) => {
        owned = [];
        setRuns(finished);
        setEnded({ job });
      },
      (error) => {
        stop();
        if (!(error instanceof Stopped)) setEnded({ job, error: messageOf(error) });
      },
    );
    return stop;
  }, [job]);

  useEffect(
    () => () => {
      for (const { worker } of runs ?? []) worker.stop();
    },
    [runs],
  );

  const current = ended?.job === wanted ? ended : undefined;
  return { runs, busy: !current, error: current?.error };
}
