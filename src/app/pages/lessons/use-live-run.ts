import { useEffect, useState } from 'react';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { Stopped, spawnWorker, type WorkerHandle } from '../../../viewer/worker/spawn.ts';
import type { TraceSummary, View } from '../../../viewer/worker/types.ts';
import { messageOf } from '../../state/store.ts';

export interface LiveRun {
  spec: RunSpec;
  run: TraceSummary;
  view: View;
}

/** A run of its own, so that a lesson leaves the Chase page as it was. The last picture stays until the next is ready. */
export function useLiveRun(
  spec: RunSpec,
  step: number | undefined,
  numbers: boolean,
): { live?: LiveRun; error?: string } {
  const [recorded, setRecorded] = useState<Omit<LiveRun, 'view'> & { worker: WorkerHandle }>();
  const [outcome, setOutcome] = useState<{ live?: LiveRun; error?: string }>({});
  useEffect(() => {
    const worker = spawnWorker();
    worker
      .call((api) => api.recordTrace(spec))
      .then(
        (run) => setRecorded({ spec, run, worker }),
        (error) => error instanceof Stopped || setOutcome({ error: messageOf(error) }),
      );
    return worker.stop;
  }, [spec]);
  useEffect(() => {
    if (recorded?.spec !== spec || step === undefined) return;
    const { run, worker } = recorded;
    worker
      .call((api) => api.view(step, { numbers }))
      .then(
        (view) => setOutcome({ live: { spec, run, view } }),
        (error) => error instanceof Stopped || setOutcome({ error: messageOf(error) }),
      );
  }, [recorded, spec, step, numbers]);
  return outcome;
}
