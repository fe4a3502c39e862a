import { useStore } from 'zustand';
import type { RunSpec } from '../../formats/run-spec.ts';
import { workerPool } from '../../viewer/pool.ts';
import { createViewer, type ViewerState } from '../../viewer/viewer.ts';

export { messageOf } from '../../viewer/wording.ts';
export type ChaseState = ViewerState & { wanted: RunSpec; rival?: ViewerState['reference'] };
export const chase = createViewer(workerPool);
export const useChase = Object.assign(
  <T>(selector: (state: ChaseState) => T): T => useStore(chase, (state) => selector(state as ChaseState)),
  {
    getState: () => chase.getState() as ChaseState,
    setState: (change: Partial<ChaseState>) => chase.setDisplay(change),
    subscribe: chase.subscribe,
  },
);
