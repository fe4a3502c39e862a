import { type ReactNode, useMemo } from 'react';
import { type Board, expressionOf } from '../../../core/sandbox/board.ts';
import { layout } from '../../../diagram/layout.ts';
import { boundsOf } from '../../../diagram/margins.ts';
import { Diagram } from '../../../react/player/Diagram.tsx';
import styles from './workbench.module.css';

const ROW_PIXELS = 19;
const TYPE_PIXELS = 9.3;

/** A small picture of a board, of the same size on the screen and on paper. */
export function BoardFigure({ board, caption }: { board: Board; caption: string }): ReactNode {
  const view = useMemo(() => {
    const scene = layout({ expression: expressionOf(board), size: board.size }, { marks: 'symbols' });
    return { frame: { index: 0, title: caption }, scene: { ...scene, leastType: TYPE_PIXELS / ROW_PIXELS } };
  }, [board, caption]);
  const { left, top, right, bottom } = boundsOf(view.scene);
  return (
    <figure className={styles.figure}>
      <figcaption className="card-title">{caption}</figcaption>
      <div style={{ width: ROW_PIXELS * (right - left), height: ROW_PIXELS * (bottom - top) }}>
        <Diagram view={view} duration={0} />
      </div>
    </figure>
  );
}
