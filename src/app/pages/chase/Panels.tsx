import type { ReactNode } from 'react';
import { useShown, useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { referenceOf } from '../../../viewer/viewer.ts';
import { asRun } from '../../../viewer/worker/types.ts';
import { Analysis as Plots } from './Analysis.tsx';

export function Analysis(): ReactNode {
  const { spec, run: trace, frame } = useShown();
  const { seek } = useViewer();
  const rival = useViewerState(referenceOf);
  const run = asRun(trace);
  return run && <Plots {...{ spec, run, frame, rival }} onSeek={seek} />;
}
