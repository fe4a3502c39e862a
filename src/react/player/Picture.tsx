import { lazy, type ReactNode, Suspense, useEffect, useMemo, useRef } from 'react';
import { spanOf } from '../../diagram/margins.ts';
import { lengthOf, type Scene } from '../../diagram/scene.ts';
import { DEFAULT_WINDOW_ROWS } from '../../diagram/window.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import { type Cue, cued } from './cue.ts';
import { Diagram } from './Diagram.tsx';
import styles from './Picture.module.css';
import { drawingOf } from './Shapes.tsx';
import { useFittedView } from './use-fitted-view.ts';
import { useGesture } from './use-gesture.ts';

const ChainLetters = lazy(() => import('./ChainLetters.tsx'));

const LONGEST_GLIDE_MS = 550;

interface PictureProps {
  /** Leaves out the ghost of what comes next. */
  discreet?: boolean;
  /** Whether a large matrix can be panned and zoomed. A minimap must then be there to undo that. */
  movable?: boolean;
  /** Whether the letters of a zigzag can be flipped, which changes the viewer's run. */
  flippable?: boolean;
  cue?: Cue;
}

/** They lead to what is folded or cut off. The next step follows the operation again. */
function PanButtons({ scene }: { scene: Scene }): ReactNode {
  const { panTo } = useViewer();
  const isFolded = scene.folds.length > 0;
  if (!scene.span && !isFolded) return null;
  const { left, right } = spanOf(scene);
  const end = spanOf({ ...scene, span: undefined }).right;
  const stride = isFolded ? Number.MAX_SAFE_INTEGER : 0.7 * (right - left);
  const button = (side: string, sign: string, to: number, isThere: boolean): ReactNode => (
    <button
      type="button"
      className={styles.pan}
      aria-label={`Show more on the ${side}`}
      title={`Show more on the ${side}`}
      aria-disabled={isThere && !isFolded}
      onClick={() => panTo(to)}
    >
      {sign}
    </button>
  );
  return (
    <>
      {button('left', '‹', left - stride, left <= 0)}
      {button('right', '›', left + stride, right > end - 1e-6)}
    </>
  );
}

/** The viewer's diagram. It fills a flex or grid cell, or a parent of a given height. */
export function Picture({ discreet, movable, flippable, cue }: PictureProps): ReactNode {
  const { select, subscribe } = useViewer();
  const shown = useViewerState((state) => state.shown);
  const element = useRef<HTMLDivElement>(null);
  const whole = useFittedView(element);
  const speed = useViewerState((state) => state.speed);
  const selection = useViewerState((state) => state.selection);
  const view = useMemo(
    () => whole && cued(discreet ? { ...whole, next: undefined } : whole, cue),
    [whole, discreet, cue],
  );
  useEffect(() => subscribe(({ ahead }, before) => ahead && ahead !== before.ahead && drawingOf(ahead)), [subscribe]);
  const gesture = useGesture('zoomPicture');
  const hasGestures =
    movable && view !== undefined && view.scene.size > Math.min(DEFAULT_WINDOW_ROWS, lengthOf(view.scene.window));
  useEffect(() => (hasGestures ? gesture(element.current) : undefined), [hasGestures, gesture]);
  return (
    <div
      ref={element}
      className={styles.picture}
      data-testid={view && 'stage'}
      data-step={view?.frame.index}
      data-op={view?.frame.op}
    >
      {view && (
        <Diagram
          view={view}
          run={shown}
          duration={Math.min(LONGEST_GLIDE_MS, 750 / speed)}
          selection={selection}
          onSelect={select}
          overlay={(canvas) =>
            view.scene.letters && (
              <Suspense>
                <ChainLetters scene={view.scene} canvas={canvas} flippable={flippable} />
              </Suspense>
            )
          }
        />
      )}
      {view && <PanButtons scene={view.scene} />}
    </div>
  );
}
