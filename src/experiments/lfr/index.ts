import type { Experiment } from '../shared/experiment.ts';
import { cost } from './cost.ts';
import { errorAgainstNorm } from './error-against-norm.ts';
import { fiedlerMatrices } from './fiedler-matrices.ts';
import { implicitZ } from './implicit-z.ts';
import { matrixPolynomials } from './matrix-polynomials.ts';
import { nlevp } from './nlevp.ts';
import { randomUnitary } from './random-unitary.ts';
import { scalarPolynomials } from './scalar-polynomials.ts';
import { unitaryDiagonal } from './unitary-diagonal.ts';

export const LFR: Experiment[] = [
  scalarPolynomials,
  errorAgainstNorm,
  implicitZ,
  nlevp,
  matrixPolynomials,
  randomUnitary,
  unitaryDiagonal,
  fiedlerMatrices,
  cost,
];
