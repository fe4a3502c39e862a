import type { Problem } from '../../core/problems/problem.ts';
import type { Experiment } from '../shared/experiment.ts';
import { eachCase } from '../shared/measures.ts';
import { compare, findingsOf, PAPER, type Printed } from './comparison.ts';
import { acousticWave, butterfly, closedLoop, sign1, sign2, spring, wiresaw } from './nlevp-formulas.ts';

type Case = [name: string, build: () => Problem, printed?: Printed];

const SMALL: Case[] = [
  ['acoustic_wave_1d', acousticWave, [13.7, 1.42e-15, 1.02e-14]],
  ['closed_loop', closedLoop, [3, 8.99e-16, 1.42e-15]],
  ['spring', spring, [82.3, 3e-16, 1.93e-15]],
  ['wiresaw1', wiresaw, [1.42e3, 6e-14, 4.2e-15]],
];

const LARGE: Case[] = [
  ['sign1', sign1, [15.3, 4.1e-9, 5.84e-14]],
  ['sign2', sign2, [56.3, 4.27e-13, 3.54e-14]],
  ['butterfly', butterfly, [51.8, 5.15e-14, 1.29e-13]],
];

export const nlevp: Experiment = {
  id: 'lfr-nlevp',
  title: 'Table 3: matrix polynomials from NLEVP',
  paper: PAPER,
  takes: 'matrix-polynomial',
  summary:
    'Seven of the 18 problems (four in a quick run), built from their formulas in the NLEVP collection of Betcke, Higham, Mehrmann, Schröder and Tisseur. Load any other as your own matrix polynomial; its leading coefficient must be invertible. LFR runs unbalanced here, so a badly scaled problem may lose digits that an ordinary solve keeps. Forward errors are against balanced dense QR. Our norm is that of the companion matrix before any reduction, so it differs from the printed one. Butterfly has order 4 × 64 = 256, where 240 is printed.',
  run({ size, problem }, onProgress) {
    // The user's comes first, so that a fault in it is reported at once.
    const own: Case[] = problem ? [['Your problem', () => problem]] : [];
    const cases = [...own, ...SMALL, ...(size === 'full' ? LARGE : [])];
    return findingsOf(
      'Table 3',
      eachCase(cases, onProgress, ([name, build, printed]) => compare(name, 1, () => build(), printed)),
    );
  },
};
