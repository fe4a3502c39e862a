import type { ReactNode } from 'react';
import type { StopSetting } from '../../../lessons/lesson.ts';
import { WhenShown } from '../../../react/hooks/viewer.tsx';
import { Analysis } from '../../panels/Analysis.tsx';
import type { LiveRun } from './use-live-run.ts';

/** The Chase page's own views, as far as the stop asks for them. */
export function LessonPanels({ stop }: { stop: StopSetting; live: LiveRun; onSeek(step: number): void }): ReactNode {
  return (
    <WhenShown>
      <Analysis panels={stop.panels ?? []} />
    </WhenShown>
  );
}
