import type { ReactNode } from 'react';
import { abs, EPS, type Scalar, toComplex } from '../../../core/numeric/complex.ts';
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
function linesOf(value: Scalar, floor: number): string {
  const [re, im] = withoutNoise(toComplex(value), NOISE, floor);
  if (re === 0 && im === 0 && abs(toComplex(value)) > 0) return '≈0';
  if (im === 0) return brief(re);
  return re === 0 ? `${brief(im)}i` : `${brief(re)}\n${im < 0 ? '' : '+'}${brief(im)}i`;
}

export function SmallMatrix({ label, rows, mark }: SmallMatrixProps): ReactNode {
  // Beside the largest entry, anything smaller cannot be told from a rounding error.
  const floor = 4 * EPS * Math.max(...rows.flat().map((value) => abs(toComplex(value))));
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
                {linesOf(value, floor)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
