import { MARKS } from '../../formats/marks.ts';
import { SPEEDS } from '../../viewer/playback.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import type { KeyBindings } from '../hooks/use-keys.ts';

export function playerKeys(viewer: Viewer): KeyBindings {
  const { getState, seek, stepBy, togglePlaying, playSweeps, setSpeed, setDisplay } = viewer;
  const changeSpeed = (direction: 1 | -1) => (): void => {
    const { speed } = getState();
    setSpeed(SPEEDS[SPEEDS.indexOf(speed) + direction] ?? speed);
  };
  return {
    ' ': ({ shiftKey }) => (shiftKey ? playSweeps() : togglePlaying()),
    ArrowRight: ({ shiftKey }) => stepBy(shiftKey ? 'sweep' : 'operation', 1),
    ArrowLeft: ({ shiftKey }) => stepBy(shiftKey ? 'sweep' : 'operation', -1),
    '.': () => stepBy('deflation', 1),
    ',': () => stepBy('deflation', -1),
    Home: () => seek(0),
    End: () => seek(Number.POSITIVE_INFINITY),
    '+': changeSpeed(1),
    '=': changeSpeed(1),
    '-': changeSpeed(-1),
    n: () => setDisplay({ marks: MARKS[(MARKS.indexOf(getState().marks) + 1) % MARKS.length] }),
  };
}
