import { type ReactNode, useState } from 'react';
import { animatedSvg } from '../../../diagram/export/animation.ts';
import { figureOf, MAX_FIGURE_STEPS, type Panel } from '../../../diagram/export/figure.ts';
import { lengthOf } from '../../../diagram/scene.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { NUMBER_FORMATS, type NumberFormat } from '../../../formats/write-numbers.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import type { Api } from '../../../viewer/backend.ts';
import type { Quantity } from '../../../viewer/worker/exports.ts';
import type { View } from '../../../viewer/worker/types.ts';
import { Slider, Toggle } from '../../ui/fields.tsx';
import styles from './export.module.css';
import { figureJobs } from './figure-jobs.ts';
import { Downloads, type Job } from './jobs.tsx';
import { gifOf } from './raster.ts';

export function ChaseExports({ spec, view: { frame, scene } }: { spec: RunSpec; view: View }): ReactNode {
  const viewer = useViewer();
  const [count, setCount] = useState(6);
  const [cues, setCues] = useState(true);
  const display = { marks: scene.marks, full: scene.full, first: scene.window.first, rows: lengthOf(scene.window) };
  const inWorker = <T,>(signal: AbortSignal, work: (api: Api) => Promise<T>, heavy = false): Promise<T> => {
    const session = viewer.session(heavy);
    signal.addEventListener('abort', session.close);
    return session.call(work).finally(session.close);
  };
  const panels = (signal: AbortSignal, steps: number): Promise<Panel[]> =>
    inWorker(signal, (api) => api.exports.panels(spec, frame.index, steps, display));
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
      <h3 className="card-title">Figures, from step {frame.index + 1}</h3>
      <Downloads
        title="This diagram"
        jobs={figureJobs(name, frame.title, async (signal) => figureOf(await panels(signal, 1), cues))}
      />
      <Downloads
        title="A strip of steps"
        jobs={figureJobs(`${name}-strip`, frame.title, async (signal) => figureOf(await panels(signal, count), cues))}
      />
      <Downloads
        title="An animation"
        jobs={[
          { label: 'GIF', file: `${name}.gif`, make: async (signal) => gifOf(await panels(signal, count), signal) },
          {
            label: 'SVG',
            file: `${name}-animated.svg`,
            make: async (signal) => animatedSvg(await panels(signal, count), frame.title),
          },
        ]}
      />
      <div className={styles.options}>
        <Slider
          label={`Steps in a strip or animation: ${count}`}
          valueText={String(count)}
          min={2}
          max={MAX_FIGURE_STEPS}
          value={count}
          onChange={setCount}
        />
        <Toggle label="Arrows for the next step" value={cues} onChange={setCues} />
      </div>
      <h3 className="card-title">Numbers, at full precision</h3>
      {!spec.factorization && <Downloads title="Eigenvalues" jobs={numbers('eigenvalues')} />}
      {!spec.factorization && <Downloads title="Error estimates" jobs={numbers('errors')} />}
      {!spec.factorization && <Downloads title="Eigenvectors" jobs={numbers('eigenvectors')} />}
      <Downloads title="The current matrix" jobs={numbers('matrix')} />
      {!spec.factorization && (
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
