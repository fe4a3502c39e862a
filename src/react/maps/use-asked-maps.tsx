import { type ReactNode, useState } from 'react';
import { useChase } from '../../app/state/store.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { MAX_ASKED_MAP_ORDER } from '../../viewer/limits.ts';
import { formatCount } from '../../viewer/wording.ts';
import type { LargeMaps } from '../../viewer/worker/analysis.ts';
import { type Task, useWorkerTask } from '../hooks/use-worker-task.ts';
import { MAX_LABELLED_ORDER } from './Cells.tsx';

export interface AskedMaps {
  maps?: LargeMaps;
  /** The rows and columns whose ranks were asked for. */
  window?: Range;
  stale: boolean;
  /** Says what is shown or why nothing is, with the button that computes or cancels. */
  prompt: ReactNode;
  ask(label: string | undefined): void;
}

/** Maps of a large matrix, computed only when asked for. They stay, marked as old, while the user steps on. */
export function useAskedMaps(spec: RunSpec, order: number, index: number, label: string | undefined): AskedMaps {
  const [latest, setLatest] = useState<{ spec: RunSpec; index: number; window: Range; task: Task<LargeMaps> }>();
  const asked = latest?.spec === spec ? latest : undefined;
  const { value: maps, error } = useWorkerTask(asked?.task);
  const pending = asked && !maps && !error;

  function ask(wanted: string | undefined): void {
    const { first, last } = useChase.getState().view?.scene.window ?? { first: 0, last: order - 1 };
    const window = { first, last: Math.min(last, first + MAX_LABELLED_ORDER - 1) };
    const task: Task<LargeMaps> = async (api) => {
      await api.recordTrace(spec);
      return api.largeMaps(index, wanted, window);
    };
    setLatest({ spec, index, window, task });
  }

  const shown = asked && maps ? `Of step ${formatCount(asked.index + 1)}.` : 'At this order, maps are made on request.';
  const prompt =
    order > MAX_ASKED_MAP_ORDER ? (
      `Maps go up to order ${formatCount(MAX_ASKED_MAP_ORDER)}. This matrix has order ${formatCount(order)}.`
    ) : (
      <>
        <span>{error ?? (pending ? 'Computing…' : shown)}</span>
        <button type="button" className="heatmap-asked" onClick={() => (pending ? setLatest(undefined) : ask(label))}>
          {pending ? 'Cancel' : 'Map this step'}
        </button>
      </>
    );
  return { maps, window: asked?.window, stale: asked?.index !== index, prompt, ask };
}
