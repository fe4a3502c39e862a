import { type ReactNode, useState } from 'react';
import { animatedSvg } from '../../../diagram/export/animation.ts';
import { figureOf, type Panel } from '../../../diagram/export/figure.ts';
import { readFrameList, type Sequence } from '../../../diagram/export/frame-list.ts';
import { lengthOf } from '../../../diagram/scene.ts';
import { DEFAULT_WINDOW_ROWS } from '../../../diagram/window.ts';
import { runsMethod } from '../../../formats/run-spec.ts';
import { NUMBER_FORMATS, type NumberFormat } from '../../../formats/write-numbers.ts';
import { useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { type Cue, cued } from '../../../react/player/cue.ts';
import { type Api, isLarge } from '../../../viewer/backend.ts';
import type { Shown } from '../../../viewer/state.ts';
import type { Quantity } from '../../../viewer/worker/exports.ts';
import type { View } from '../../../viewer/worker/types.ts';
import { Toggle } from '../../ui/fields.tsx';
import { figureJobs } from './figure-jobs.ts';
import { htmlJob } from './html-job.ts';
import { Downloads, type Job } from './jobs.tsx';
import { gifOf } from './raster.ts';
import { nextSixSteps, StepsField } from './StepsField.tsx';

export function ChaseExports({
  shown: { spec, run },
  view: { frame, scene },
  cue,
}: {
  shown: Shown;
  view: View;
  cue?: Cue;
}): ReactNode {
  const viewer = useViewer();
  const viewport = useViewerState((state) => state.viewport);
  const [steps = nextSixSteps(run, frame.index), setSteps] = useState<string>();
  const [cues, setCues] = useState(true);
  // Paper has room for the usual window, however small the screen is.
  const rows = viewport.rows ?? Math.max(DEFAULT_WINDOW_ROWS, lengthOf(scene.window));
  const display = {
    marks: scene.marks,
    full: scene.full,
    labels: scene.labels !== undefined,
    first: viewport.first,
    rows,
  };
  const inWorker = <T,>(
    signal: AbortSignal,
    work: (api: Api) => Promise<T>,
    heavy = isLarge(run.order),
  ): Promise<T> => {
    const session = viewer.session(heavy);
    signal.addEventListener('abort', session.close);
    return session.call(work).finally(session.close);
  };
  const panels = (signal: AbortSignal, sequence?: Sequence): Promise<Panel[]> => {
    const indices = sequence ? readFrameList(steps, run.length, 1, sequence) : [frame.index];
    return inWorker(
      signal,
      async (api) => (await api.exports.panels(spec, indices, display)).map((view) => cued(view, cue)),
      indices.length > 1 && isLarge(run.order),
    );
  };
  const name = `step-${frame.index + 1}`;
  const numbers = (quantity: Quantity): Job[] =>
    Object.entries(NUMBER_FORMATS).map(([format, { title, extension }]) => ({
      label: title,
      file: `${quantity}.${extension}`,
      make: (signal) =>
        inWorker(signal, (api) => api.exports.numbersText(spec, quantity, frame.index, format as NumberFormat)),
    }));
  return (
    <>
      <h3 className="card-title">Figures, at step {frame.index + 1}</h3>
      <Downloads
        title="This diagram"
        jobs={figureJobs(name, frame.title, async (signal) => figureOf(await panels(signal), cues))}
      />
      <Downloads
        title="A strip of steps"
        jobs={figureJobs(`${name}-strip`, frame.title, async (signal) => figureOf(await panels(signal, 'strip'), cues))}
      />
      <Downloads
        title="An animation"
        jobs={[
          {
            label: 'GIF',
            file: `${name}.gif`,
            make: async (signal) => gifOf(await panels(signal, 'animation'), cues, signal),
          },
          {
            label: 'SVG',
            file: `${name}-animated.svg`,
            make: async (signal) => animatedSvg(await panels(signal, 'animation'), frame.title, cues),
          },
        ]}
      />
      <StepsField run={run} index={frame.index} value={steps} onChange={setSteps} />
      <Toggle label="Arrows for the next step" value={cues} onChange={setCues} />
      <Downloads title="A player that works offline" jobs={[htmlJob({ spec, run }, viewer.getState)]} />
      <h3 className="card-title">Numbers, at full precision</h3>
      {runsMethod(spec) && <Downloads title="Eigenvalues" jobs={numbers('eigenvalues')} />}
      {runsMethod(spec) && <Downloads title="Error estimates" jobs={numbers('errors')} />}
      {runsMethod(spec) && <Downloads title="Eigenvectors" jobs={numbers('eigenvectors')} />}
      <Downloads title={run.pair ? 'The current pencil' : 'The current matrix'} jobs={numbers('matrix')} />
      {runsMethod(spec) && (
        <Downloads
          title="Every step"
          jobs={[
            {
              label: 'JSON Lines',
              file: 'trace.jsonl',
              make: (signal) => inWorker(signal, (api) => api.exports.traceFile(spec), true),
            },
          ]}
        />
      )}
    </>
  );
}
