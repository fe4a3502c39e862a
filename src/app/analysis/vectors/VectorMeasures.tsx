import { formatReal } from '../../../core/numeric/format.ts';
import type { EigenvectorReport } from '../../worker/spectral.ts';

export function VectorMeasures({ report, index }: { report: EigenvectorReport; index: number }) {
  const { residuals, lossOfOrthogonality, companion } = report;
  return (
    <>
      <dl className="vector-measures">
        <dt>
          Residual{' '}
          <span className="vector-formula">
            ‖<i>Ax</i> − <i>λx</i>‖ / ‖<i>A</i>‖<sub>F</sub>
          </span>
        </dt>
        <dd>{formatReal(residuals[index], 2)}</dd>
        <dt>Largest residual</dt>
        <dd>{formatReal(Math.max(...residuals), 2)}</dd>
        {lossOfOrthogonality !== undefined && (
          <>
            <dt>
              Loss of orthogonality{' '}
              <span className="vector-formula">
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
        A is the {companion ? 'companion matrix of the input' : 'input matrix'}. Each vector has length one, and its
        largest component is real and positive.
      </p>
    </>
  );
}
