import type { ReactNode } from 'react';
import { layout } from '../../../diagram/layout.ts';
import { transitionBetween } from '../../../diagram/motion.ts';
import { paint } from '../../../diagram/paint.ts';
import { viewBoxOf } from '../../../diagram/svg.ts';
import diagramStyles from '../../../react/player/Diagram.module.css';
import { translation } from '../../../react/player/glide.ts';
import { Shapes } from '../../../react/player/Shapes.tsx';
import { Glossary } from './Glossary.tsx';
import { SIGNS, type Sign } from './notation.ts';
import styles from './Reference.module.css';

function Sample({ name, picture, next }: Sign): ReactNode {
  const scene = layout(picture);
  const { bounds, background, sprites } = paint(scene, next && transitionBetween(scene, layout(next), 'pass'));
  return (
    <svg
      className={diagramStyles.diagram}
      viewBox={viewBoxOf({ ...bounds, bottom: 2.75 })}
      role="img"
      aria-label={`Sample: ${name}`}
    >
      <Shapes shapes={background} />
      {sprites.map(({ id, x, y, shapes }) => (
        <g key={id} style={{ transform: translation(x, y) }}>
          <Shapes shapes={shapes} />
        </g>
      ))}
    </svg>
  );
}

export function Reference(): ReactNode {
  return (
    <section className={styles.reference}>
      <h2>Reference</h2>
      <h3>Notation</h3>
      <ul>
        {SIGNS.map((sign) => (
          <li key={sign.name} className="card">
            <Sample {...sign} />
            <strong>{sign.name}</strong>
            <p className="muted">{sign.meaning}</p>
          </li>
        ))}
      </ul>
      <h3>Glossary</h3>
      <div className="card">
        <Glossary />
      </div>
    </section>
  );
}
