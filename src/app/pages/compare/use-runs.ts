import { useEffect, useState } from 'react';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { useBackend } from '../../../react/hooks/viewer.tsx';
import { createViewer, type Viewer } from '../../../viewer/viewer.ts';
import { messageOf } from '../../../viewer/wording.ts';
import type { ComparedRun } from '../../../viewer/worker/compare.ts';
import { type Comparison, frameOf, type Viewing } from './comparison.ts';
import { LOOKS, type Look } from './shared/looks.tsx';

/** A finished run with its measurements, and the viewer that shows it. */
export interface MeasuredRun extends ComparedRun {
  spec: RunSpec;
  look: Look;
  /** "A: QH" */
  name: string;
  viewer: Viewer;
}

async function measure(viewer: Viewer, spec: RunSpec, look: Look): Promise<MeasuredRun> {
  try {
    if ((await viewer.open(spec)) !== 'shown') throw new Error(viewer.getState().error);
    const compared = await viewer.ask((api) => api.compare.compareRun(spec));
    return { ...compared, spec, look, viewer, name: `${look.letter}: ${compared.summary.method.shortTitle}` };
  } catch (error) {
    throw new Error(`Run ${look.letter} failed. ${messageOf(error)}`);
  }
}

/** A computation gets this long to finish before a newer wish replaces it, so that plots follow a drag. */
const PATIENCE_MS = 700;

/** The last runs that succeeded, which stay while others are computed, and why the wanted ones failed if they did. */
export function useRuns(
  wanted: Comparison | undefined,
  viewing: Viewing,
): { runs?: MeasuredRun[]; ran?: Comparison; busy: boolean; error?: string } {
  const backend = useBackend();
  const [job, setJob] = useState(wanted);
  const [{ runs, ran }, setShown] = useState<{ runs?: MeasuredRun[]; ran?: Comparison }>({});
  const [failure, setFailure] = useState<{ job: Comparison; error: string }>();
  const running = job !== undefined && job !== ran && failure?.job !== job;

  useEffect(() => {
    const timer = setTimeout(() => setJob(wanted), running && wanted !== ran ? PATIENCE_MS : 0);
    return () => clearTimeout(timer);
  }, [wanted, running, ran]);

  useEffect(() => {
    for (const run of runs ?? []) run.viewer.seek(frameOf(run, viewing));
  }, [runs, viewing]);

  useEffect(() => {
    if (!job || job === ran) return undefined;
    const controller = new AbortController();
    let unfinished = job.runs.map(() => createViewer(backend, { speed: 4 }));
    const stop = (): void => {
      controller.abort();
      for (const viewer of unfinished) viewer.dispose();
    };
    const { signal } = controller;
    const measured = unfinished.map((viewer, i) =>
      measure(viewer, { source: job.source, options: job.runs[i] }, LOOKS[i]),
    );
    Promise.all(measured).then(
      (finished) => {
        if (signal.aborted) return;
        unfinished = [];
        setShown({ runs: finished, ran: job });
      },
      (error) => {
        if (!signal.aborted) setFailure({ job, error: messageOf(error) });
        stop();
      },
    );
    return stop;
  }, [backend, job, ran]);

  useEffect(
    () => () => {
      for (const { viewer } of runs ?? []) viewer.dispose();
    },
    [runs],
  );

  const error = failure?.job === wanted ? failure?.error : undefined;
  return { runs, ran, busy: wanted !== ran && !error, error };
}
