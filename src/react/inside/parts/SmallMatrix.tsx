import type { ReactNode } from 'react';
import { type Scalar, toComplex } from '../../../core/numeric/complex.ts';
import { formatReal } from '../../../core/numeric/format.ts';
import { withoutNoise } from '../../../core/numeric/noise.ts';
import { MathText } from '../../player/MathText.tsx';
import styles from './parts.module.css';

interface SmallMatrixProps {
  /** Written above it. Symbols stand between dollar signs. */
  label: string;
  rows: Scalar[][];
  mark?(row: number, column: number): 'accent' | 'good' | 'faint' | undefined;
}

const NOISE = 1e-14;

function brief(x: number): string {
  const size = Math.abs(x);
  if (size > 0 && size < 0.01) return x.toExponential(0).replaceAll('-', '−');
  return formatReal(x, size >= 1 && size < 1e5 ? 3 : 2);
}

/** The imaginary part has a line of its own, to keep the columns narrow. */
function linesOf(value: Scalar): string {
  const [re, im] = withoutNoise(toComplex(value), NOISE);
  if (im === 0) return brief(re);
  return re === 0 ? `${brief(im)}i` : `${brief(re)}\n${im < 0 ? '' : '+'}${brief(im)}i`;
}

export function SmallMatrix({ label, rows, mark }: SmallMatrixProps): ReactNode {
  return (
    <table className={styles.matrix}>
      <caption>
        <MathText text={label} />
      </caption>
      <tbody>
        {[...rows.entries()].map(([i, row]) => (
          <tr key={i}>
            {[...row.entries()].map(([j, value]) => (
              <td key={j} data-mark={mark?.(i, j)}>
                {linesOf(value)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
