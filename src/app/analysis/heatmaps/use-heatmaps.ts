import { useEffect, useState } from 'react';
import type { RunSpec } from '../../../formats/run-spec.ts';
import type { HeatmapRequest, Heatmaps } from '../../worker/analysis.ts';
import { Stopped, spawnWorker } from '../../worker/spawn.ts';
import type { Outcome } from '../use-worker-task.ts';

interface Service {
  spec: RunSpec;
  ask(request: HeatmapRequest): void;
  stop(): void;
}

interface Answer extends Outcome<Heatmaps> {
  spec: RunSpec;
  request: HeatmapRequest;
}

/** One request is worked on and at most one waits, so playing faster than the maps can follow builds no backlog. */
function startService(spec: RunSpec, onAnswer: (answer: Answer) => void): Service {
  const worker = spawnWorker();
  let recorded: Promise<unknown> | undefined;
  let waiting: HeatmapRequest | undefined;
  let busy = false;

  async function serve(request: HeatmapRequest): Promise<void> {
    [busy, waiting] = [true, undefined];
    try {
      recorded ??= worker.call((api) => api.recordTrace(spec));
      await recorded;
      onAnswer({ spec, request, value: await worker.call((api) => api.heatmaps(request)) });
    } catch (error) {
      if (error instanceof Stopped) return;
      onAnswer({ spec, request, error: (error as Error).message });
    }
    busy = false;
    if (waiting) void serve(waiting);
  }

  function ask(request: HeatmapRequest): void {
    if (busy) waiting = request;
    else void serve(request);
  }

  return { spec, ask, stop: worker.stop };
}

/** The latest maps, which are `stale` until they answer this (memoized) request. Without one, no worker is started. */
export function useHeatmaps(
  spec: RunSpec,
  request: HeatmapRequest | undefined,
): Outcome<Heatmaps> & { stale: boolean } {
  const [service, setService] = useState<Service>();
  const [answer, setAnswer] = useState<Answer>();
  const wanted = request !== undefined;

  useEffect(() => {
    if (!wanted) return undefined;
    const started = startService(spec, setAnswer);
    setService(started);
    return started.stop;
  }, [spec, wanted]);

  useEffect(() => {
    if (request && service?.spec === spec) service.ask(request);
  }, [service, spec, request]);

  if (!request || !answer) return { stale: false };
  return { value: answer.value, error: answer.error, stale: answer.spec !== spec || answer.request !== request };
}
