import type { PointerEvent, ReactNode } from 'react';
import { useChase } from '../../app/state/store.ts';
import { lengthOf } from '../../diagram/scene.ts';
import { DEFAULT_WINDOW_ROWS } from '../../diagram/window.ts';
import type { View, Viewport } from '../../viewer/worker/types.ts';
import { keepFocus } from './Transport.tsx';
import './minimap.css';

const ZOOMS = [6, 8, DEFAULT_WINDOW_ROWS, 18, 26, 40];

const change = (part: Viewport): void => useChase.setState(({ viewport }) => ({ viewport: { ...viewport, ...part } }));

/** All rows from top to bottom, with the window on them. Dragging it pans; the buttons zoom. */
export function Minimap({ view: { frame, scene } }: { view: View }): ReactNode {
  const { rows = DEFAULT_WINDOW_ROWS, first } = useChase((state) => state.viewport);
  const { size, window, active } = scene;
  if (size <= DEFAULT_WINDOW_ROWS) return null;
  const shown = lengthOf(window);
  const span = (from: number, count: number): { top: string; height: string } => ({
    top: `${(100 * from) / size}%`,
    height: `${(100 * count) / size}%`,
  });
  const panTo = (top: number): void => change({ first: Math.max(0, Math.min(size - shown, Math.round(top))) });
  const drag = (event: PointerEvent<HTMLDivElement>): void => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { top, height } = event.currentTarget.getBoundingClientRect();
    panTo((size * (event.clientY - top)) / height - shown / 2);
  };
  const zoom = (label: string, text: string, to: number | undefined): ReactNode => (
    <button
      type="button"
      aria-label={label}
      title={label}
      disabled={to === undefined}
      onMouseDown={keepFocus}
      onClick={() => change({ rows: to })}
    >
      {text}
    </button>
  );
  return (
    <div className="minimap">
      {zoom(
        'Zoom in',
        '+',
        ZOOMS.findLast((count) => count < shown),
      )}
      {zoom('Zoom out', '−', shown < size ? ZOOMS.find((count) => count > rows) : undefined)}
      <div
        className="minimap-track"
        role="slider"
        tabIndex={0}
        aria-label="First row shown"
        aria-orientation="vertical"
        aria-valuemin={1}
        aria-valuemax={size - shown + 1}
        aria-valuenow={window.first + 1}
        onPointerDown={drag}
        onPointerMove={drag}
        onKeyDown={(event) => {
          const stride = { ArrowUp: -1, ArrowDown: 1, PageUp: -shown, PageDown: shown }[event.key];
          if (stride === undefined) return;
          event.preventDefault();
          panTo(window.first + stride);
        }}
      >
        {active && <span className="minimap-solved" style={span(active.last + 1, size - active.last - 1)} />}
        {active && <span className="minimap-active" style={span(active.first, lengthOf(active))} />}
        <span className="minimap-window" style={span(window.first, shown)} />
        <span className="minimap-operation" style={{ top: span(frame.row + 1, 0).top }} />
      </div>
      <button
        type="button"
        aria-label="Follow the operation"
        title="Follow the operation"
        aria-pressed={first === undefined}
        onMouseDown={keepFocus}
        onClick={() => change({ first: first === undefined ? window.first : undefined })}
      >
        ◎
      </button>
    </div>
  );
}
