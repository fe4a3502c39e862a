import { type ReactNode, use, useMemo } from 'react';
import type { Frame } from '../../core/trace/frame.ts';
import { fitToRoom } from '../../diagram/fit.ts';
import type { Room } from '../../diagram/scene.ts';
import type { Marks } from '../../formats/marks.ts';
import { readLoneFrame } from '../../formats/read-frame.ts';
import { Diagram, type DiagramView } from '../player/Diagram.tsx';
import { useSize } from '../plots/use-size.ts';
import { Box, Mistake } from './Box.tsx';
import styles from './Part.module.css';
import { Card } from './Part.tsx';
import type { PartProps } from './props.ts';
import { RunContext } from './Run.tsx';
import { checkedMarks, orMistake } from './read-props.ts';

function viewOfFrame(given: Frame, marks: Marks | undefined, room: Room | undefined): DiagramView {
  const frame = readLoneFrame(given);
  return { frame, scene: fitToRoom(frame, undefined, { marks: checkedMarks(marks), room }).scene };
}

/** One frame, with no run behind it. */
export function FrameDiagram({ frame, marks, className, style, ...props }: PartProps & { frame: Frame }): ReactNode {
  const theme = props.theme ?? use(RunContext)?.theme;
  const [ref, size] = useSize();
  const view = useMemo(
    () => orMistake(() => viewOfFrame(frame, marks, size.width && size.height ? size : undefined)),
    [frame, marks, size],
  );
  if (typeof view === 'string') return <Mistake theme={theme}>{view}</Mistake>;
  return (
    <Box part="diagram" {...{ theme, className, style }}>
      <Card>
        <div ref={ref} className={styles.drawing}>
          <Diagram view={view} duration={0} />
        </div>
      </Card>
    </Box>
  );
}
