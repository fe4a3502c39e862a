import type { ReactNode } from 'react';
import type { Marks } from '../../../formats/marks.ts';
import type { Twin } from '../../../lessons/shared/lesson.ts';
import { ViewerProvider } from '../../../react/hooks/viewer.tsx';
import { Player } from '../../../react/player/Player.tsx';
import { ExportedFigure } from '../../ui/exportable.ts';
import styles from './stop.module.css';
import { useFollower } from './use-follower.ts';

interface TwinPlayerProps {
  twin: Twin;
  marks: Marks;
  /** How many steps the stop's own run has taken from its first. */
  done: number;
  /** The other player's controls. Their room is left empty, so that the two diagrams stand level. */
  foot: ReactNode;
}

/** A second run without controls of its own, which follows the stop's. */
export function TwinPlayer({ twin: { spec, names, frames }, marks, done, foot }: TwinPlayerProps): ReactNode {
  const viewer = useFollower(spec, frames[Math.max(0, Math.min(frames.length - 1, done))], { marks });
  return (
    <div className={styles.stage} data-testid="twin">
      <h3>{names[1]}</h3>
      <ViewerProvider viewer={viewer}>
        <ExportedFigure name={names[1]} />
        <Player keys="none" discreet flippable={false} controls={<div className={styles.spacer}>{foot}</div>} />
      </ViewerProvider>
    </div>
  );
}
