import { type MouseEvent, memo, type ReactNode } from 'react';
import { SPEEDS, type Stride } from '../../viewer/playback.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import styles from './Transport.module.css';

const ICONS: Record<Stride | 'play' | 'pause', string> = {
  operation: 'M4 3.5 10.5 8 4 12.5ZM11 3.5h1.6v9H11Z',
  sweep: 'M1.5 3.5 8 8l-6.5 4.5ZM8 3.5 14.5 8 8 12.5Z',
  deflation: 'M1 3.5 7.5 8 1 12.5ZM8 5h7.5l-3.75 6.5Z',
  play: 'M4.5 2.5 13.5 8l-9 5.5Z',
  pause: 'M4 3h3v10H4ZM9 3h3v10H9Z',
};

const KEYS: Record<Stride, [back: string, forward: string]> = {
  operation: ['←', '→'],
  sweep: ['Shift ←', 'Shift →'],
  deflation: [',', '.'],
};

/** A click must not take the focus, or Space would press this button again instead of playing. */
export const keepFocus = (event: MouseEvent): void => event.preventDefault();

function Icon({ name, mirrored }: { name: keyof typeof ICONS; mirrored?: boolean }): ReactNode {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d={ICONS[name]} fill="currentColor" transform={mirrored ? 'matrix(-1 0 0 1 16 0)' : undefined} />
    </svg>
  );
}

function StepButton({ stride, direction }: { stride: Stride; direction: 1 | -1 }): ReactNode {
  const { stepBy } = useViewer();
  const label = `${direction > 0 ? 'Next' : 'Previous'} ${stride}`;
  return (
    <button
      type="button"
      aria-label={label}
      title={`${label} (${KEYS[stride][direction > 0 ? 1 : 0]})`}
      onMouseDown={keepFocus}
      onClick={() => stepBy(stride, direction)}
    >
      <Icon name={stride} mirrored={direction < 0} />
    </button>
  );
}

export const Transport = memo(function Transport(): ReactNode {
  const { togglePlaying, setSpeed } = useViewer();
  const playing = useViewerState((state) => state.playing);
  const speed = useViewerState((state) => state.speed);
  const label = playing ? 'Pause' : 'Play';
  return (
    <div className={styles.transport}>
      <StepButton stride="deflation" direction={-1} />
      <StepButton stride="sweep" direction={-1} />
      <StepButton stride="operation" direction={-1} />
      <button
        type="button"
        className="primary"
        aria-label={label}
        title={`${label} (Space)`}
        onMouseDown={keepFocus}
        onClick={togglePlaying}
      >
        <Icon name={playing ? 'pause' : 'play'} />
      </button>
      <StepButton stride="operation" direction={1} />
      <StepButton stride="sweep" direction={1} />
      <StepButton stride="deflation" direction={1} />
      <select aria-label="Speed" value={speed} onChange={(event) => setSpeed(Number(event.target.value))}>
        {SPEEDS.map((value) => (
          <option key={value} value={value}>
            {value}×
          </option>
        ))}
      </select>
    </div>
  );
});
