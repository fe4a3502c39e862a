import { adjoint, difference, frobeniusNorm, product, tabulate } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import type { Diagnostic } from '../method.ts';
import * as moves from './moves.ts';
import type { GivensWeightState } from './state.ts';
import { bandWidth, denseTriangle } from './weight-form.ts';

/** ‖WᴴW x − x‖ / ‖x‖ for W = R − U Vᴴ and one fixed random x. */
function drift({ triangles: { r }, size }: GivensWeightState): number {
  const w = difference(denseTriangle(r), product(r.u, adjoint(r.v)));
  const x = tabulate(size, 1, seededRandom(1).complexNormal);
  return frobeniusNorm(difference(product(adjoint(w), product(w, x)), x)) / frobeniusNorm(x);
}

const after = [moves.factored, moves.closeFusion, moves.restore, moves.restoreSkipped].map(({ name }) => name);

export const diagnostics: Diagnostic<GivensWeightState>[] = [
  { title: 'Weights in the widest row', scale: 'linear', after, read: ({ triangles }) => bandWidth(triangles.r) },
  { title: 'Drift from unitary plus rank p', scale: 'log', after, read: drift },
];
