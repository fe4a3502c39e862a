import { useEffect, useState } from 'react';
import type { RunSpec } from '../../../formats/run-spec.ts';
import type { ComparedRun } from '../../../viewer/worker/compare.ts';
import { Stopped, spawnWorker, type WorkerHandle } from '../../../viewer/worker/spawn.ts';
import { messageOf } from '../../state/store.ts';
import type { Comparison } from './comparison.ts';
import { LOOKS, type Look } from './looks.tsx';

/** A finished run, with the worker that holds its frames. */
export interface Lane extends ComparedRun {
  spec: RunSpec;
  look: Look;
  /** "A: QH" */
  name: string;
  worker: WorkerHandle;
}

/** A computation gets this long to finish before a newer wish replaces it, so that plots follow a drag. */
const PATIENCE_MS = 700;

/** The last runs that succeeded, which stay while others are computed, and why the wanted ones failed if they did. */
export function useLanes(wanted: Comparison | undefined): { lanes?: Lane[]; busy: boolean; error?: string } {
  const [job, setJob] = useState(wanted);
  const [lanes, setLanes] = useState<Lane[]>();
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
    const laneOf = async (worker: WorkerHandle, i: number): Promise<Lane> => {
      const [spec, look] = [{ source: job.source, options: job.runs[i] }, LOOKS[i]];
      const compared = await worker
        .call((api) => api.compareRun(spec))
        .catch((error) =>
          Promise.reject(error instanceof Stopped ? error : `Run ${look.letter} failed. ${messageOf(error)}`),
        );
      return { ...compared, spec, look, worker, name: `${look.letter}: ${compared.run.method.shortTitle}` };
    };
    Promise.all(owned.map(laneOf)).then(
      (finished) => {
        owned = [];
        setLanes(finished);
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
      for (const { worker } of lanes ?? []) worker.stop();
    },
    [lanes],
  );

  const current = ended?.job === wanted ? ended : undefined;
  return { lanes, busy: !current, error: current?.error };
}
