import type { ReactNode } from 'react';
import { lengthOf } from '../../diagram/scene.ts';
import { DEFAULT_WINDOW_ROWS } from '../../diagram/window.ts';
import { MAX_WINDOW_ROWS, MIN_WINDOW_ROWS } from '../../formats/link.ts';
import type { View } from '../../viewer/worker/types.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import { keepFocus } from '../parts/keep-focus.ts';
import styles from './Minimap.module.css';
import { useGesture } from './use-gesture.ts';

const ZOOMS = [MIN_WINDOW_ROWS, 8, DEFAULT_WINDOW_ROWS, 18, 26, MAX_WINDOW_ROWS];

/** All rows from top to bottom, with the window on them. Dragging it pans; the buttons zoom. */
export function Minimap({ view: { frame, scene } }: { view: View }): ReactNode {
  const { rows = 0, first } = useViewerState((state) => state.viewport);
  const { setViewport } = useViewer();
  const track = useGesture('dragTrack');
  const { size, window, active } = scene;
  const shown = lengthOf(window);
  if (size <= DEFAULT_WINDOW_ROWS && shown >= size) return null;
  const span = (from: number, count: number): { top: string; height: string } => ({
    top: `${(100 * from) / size}%`,
    height: `${(100 * count) / size}%`,
  });
  const panTo = (top: number): void => setViewport({ first: Math.max(0, Math.min(size - shown, Math.round(top))) });
  const zoom = (label: string, text: string, to: number | undefined): ReactNode => (
    <button
      type="button"
      aria-label={label}
      title={label}
      disabled={to === undefined}
      onMouseDown={keepFocus}
      onClick={() => setViewport({ rows: to })}
    >
      {text}
    </button>
  );
  return (
    <div className={styles.minimap}>
      {zoom(
        'Zoom in',
        '+',
        ZOOMS.findLast((count) => count < shown),
      )}
      {zoom('Zoom out', '−', shown < size && rows <= shown ? ZOOMS.find((count) => count > shown) : undefined)}
      <div
        className={styles.track}
        role="slider"
        tabIndex={0}
        aria-label="First row shown"
        aria-orientation="vertical"
        aria-valuemin={1}
        aria-valuemax={size - shown + 1}
        aria-valuenow={window.first + 1}
        ref={track}
        onKeyDown={(event) => {
          const stride = { ArrowUp: -1, ArrowDown: 1, PageUp: -shown, PageDown: shown }[event.key];
          if (stride === undefined) return;
          event.preventDefault();
          panTo(window.first + stride);
        }}
      >
        {active && <span className={styles.solved} style={span(active.last + 1, size - active.last - 1)} />}
        {active && <span className={styles.active} style={span(active.first, lengthOf(active))} />}
        <span className={styles.window} style={span(window.first, shown)} />
        <span className={styles.operation} style={{ top: span(frame.row + 1, 0).top }} />
      </div>
      <button
        type="button"
        aria-label="Follow the operation"
        title="Follow the operation"
        aria-pressed={first === undefined}
        onMouseDown={keepFocus}
        onClick={() => setViewport({ first: first === undefined ? window.first : undefined })}
      >
        ◎
      </button>
    </div>
  );
}
