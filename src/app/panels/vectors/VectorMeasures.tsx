import { formatReal } from '../../../core/numeric/format.ts';
import type { EigenvectorReport } from '../../../viewer/worker/spectral.ts';
import styles from './vectors.module.css';

export function VectorMeasures({ report, index }: { report: EigenvectorReport; index: number }) {
  const { residuals, lossOfOrthogonality, companion } = report;
  return (
    <>
      <dl className={styles.measures}>
        <dt>
          Residual{' '}
          <span className={styles.formula}>
            {companion ? (
              <>
                ‖<i>P</i>(<i>λ</i>)<i>v</i>‖ / ‖<i>P</i>‖
              </>
            ) : (
              <>
                ‖<i>Ax</i> − <i>λx</i>‖ / ‖<i>A</i>‖<sub>F</sub>
              </>
            )}
          </span>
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
      <p className="muted">
        {companion
          ? 'The vector shown is that of the companion matrix. Its blocks are multiples of a unit vector v. P is the input, and ‖P‖ is the norm of its largest coefficient, times |λ| to the degree if |λ| exceeds 1.'
          : 'A is the input matrix.'}{' '}
        Each vector has length one, and its largest component is real and positive.
      </p>
    </>
  );
}
