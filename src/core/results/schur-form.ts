import { type Matrix, toRows } from '../numeric/matrix.ts';
import { type Decomposition, decompose } from '../run/decomposition.ts';
import { Driver } from '../run/driver.ts';

/** The complex Schur form of a matrix of ordinary size, without balancing. Undefined if QR does not converge. */
export function schurForm(a: Matrix): Pick<Decomposition, 'p' | 't'> | undefined {
  const driver = new Driver({ kind: 'matrix', rows: toRows(a) }, { method: 'hessenberg-qr', balance: false });
  const decomposition = decompose(driver);
  return driver.progress.outcome?.status === 'converged' ? decomposition : undefined;
}
