import type { ComponentProps, ReactNode } from 'react';
import { DEFAULT_PATTERN, withFlipped } from '../../core/rotations/letters.ts';
import type { ChainLetter } from '../../core/trace/expression.ts';
import { letterType, placeLetters } from '../../diagram/letters.ts';
import type { Scene } from '../../diagram/scene.ts';
import { UNIT } from '../../diagram/svg.ts';
import { rerunWith, steer } from '../../viewer/steering.ts';
import { asRun } from '../../viewer/worker/types.ts';
import { useViewer } from '../hooks/viewer.tsx';
import { keepFocus } from '../parts/keep-focus.ts';
import styles from './ChainLetters.module.css';
import type { Canvas } from './Diagram.tsx';

interface ChainLettersProps {
  scene: Scene;
  canvas: Canvas;
  flippable?: boolean;
}

function nameOf({ row, letter, enters, index }: ChainLetter): string {
  const name = `${enters ? 'The entering letter' : `Letter ${row + 1}`} is ${letter}`;
  return index === undefined ? `${name}, by a safeguard` : name;
}

/** The letters of a zigzag, laid over its diagram. Flipping one repeats the run with that letter changed. */
export default function ChainLetters({ scene, canvas, flippable }: ChainLettersProps): ReactNode {
  const viewer = useViewer();
  const flip = (index: number): void => {
    const { shown, wanted, step } = viewer.getState();
    const run = shown && asRun(shown.run);
    if (!run || !wanted) return;
    // The last flip may not be on the screen yet.
    const start = { spec: wanted, run, step };
    steer(viewer, start, rerunWith(start, { pattern: withFlipped(wanted.options.pattern ?? DEFAULT_PATTERN, index) }));
  };
  const behaviourOf = ({ index }: ChainLetter): ComponentProps<'g'> =>
    !flippable || index === undefined
      ? { role: 'img' }
      : {
          role: 'button',
          tabIndex: 0,
          onMouseDown: keepFocus,
          onClick: () => flip(index),
          onKeyDown(event) {
            if (event.key !== 'Enter' && event.key !== ' ') return;
            event.preventDefault();
            flip(index);
          },
        };
  const size = UNIT * letterType(scene);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot share the diagram's coordinates
    <svg {...canvas} className={styles.letters} role="group" aria-label="Letters of the chain">
      {placeLetters(scene).map((letter) => {
        const behaviour = behaviourOf(letter);
        return (
          <g
            key={letter.enters ? 'entering' : letter.row}
            transform={`translate(${UNIT * letter.x} ${UNIT * letter.y})`}
            aria-label={nameOf(letter)}
            data-enters={letter.enters}
            {...behaviour}
          >
            <title>{`${nameOf(letter)}.${behaviour.onClick ? ' Click to flip it.' : ''}`}</title>
            <rect x={-0.3 * UNIT} y={-0.45 * UNIT} width={0.6 * UNIT} height={0.9 * UNIT} />
            <circle r={0.56 * size} />
            <text y={0.28 * size} fontSize={size}>
              {letter.letter}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
