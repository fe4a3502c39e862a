import type { ReactNode } from 'react';
import { formatReal } from '../../../core/numeric/format.ts';
import type { EigenvectorReport } from '../../../viewer/worker/spectral.ts';
import styles from './vectors.module.css';

const RESIDUALS: Record<EigenvectorReport['input'], { formula: ReactNode; meaning: string }> = {
  matrix: {
    formula: (
      <>
        ‖<i>Ax</i> − <i>λx</i>‖ / ‖<i>A</i>‖<sub>F</sub>
      </>
    ),
    meaning: 'A is the input matrix.',
  },
  pencil: {
    formula: (
      <>
        ‖<i>Ax</i> − <i>λBx</i>‖ / (‖<i>A</i>‖ + |<i>λ</i>|‖<i>B</i>‖)
      </>
    ),
    meaning:
      'A and B are the input, and their norms are Frobenius norms. Only finite eigenvalues have their vectors here.',
  },
  polynomial: {
    formula: (
      <>
        ‖<i>P</i>(<i>λ</i>)<i>v</i>‖ / ‖<i>P</i>‖
      </>
    ),
    meaning:
      'The vector shown is that of the companion matrix or pencil. Its blocks are multiples of a unit vector v. P is the input, and ‖P‖ is the norm of its largest coefficient, times |λ| to the degree if |λ| exceeds 1.',
  },
};

export function VectorMeasures({ report, index }: { report: EigenvectorReport; index: number }) {
  const { residuals, lossOfOrthogonality, input } = report;
  const { formula, meaning } = RESIDUALS[input];
  return (
    <>
      <dl className={styles.measures}>
        <dt>
          Residual <span className={styles.formula}>{formula}</span>
        </dt>
        <dd>{formatReal(residuals[index], 2)}</dd>
        <dt>Largest residual</dt>
        <dd>{formatReal(Math.max(...residuals), 2)}</dd>
        {lossOfOrthogonality !== undefined && (
          <>
            <dt>
              Loss of orthogonality{' '}
              <span className={styles.formula}>
                max |<i>X</i>
                <sup>H</sup>
                <i>X</i> − <i>I</i>|
              </span>
            </dt>
            <dd>{formatReal(lossOfOrthogonality, 2)}</dd>
          </>
        )}
      </dl>
      <p className="muted">{meaning} Each vector has length one, and its largest component is real and positive.</p>
    </>
  );
}
