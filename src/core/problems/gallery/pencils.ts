import { fromRows, product, type Rows, tabulate, toRows } from '../../numeric/matrix.ts';
import { type Example, listOf } from './example.ts';

const options = { method: 'qz' };

const squareOf = (size: number, value: (i: number, j: number) => number): number[][] =>
  listOf(size, (i) => listOf(size, (j) => value(i, j)));

/** Of unit springs in a row between two walls. */
const stiffness = (nodes: number, factor = 1): Rows =>
  squareOf(nodes, (i, j) => (i === j ? 2 * factor : Math.abs(i - j) === 1 ? -factor : 0));

/** Every second node has no mass. */
const masses = (nodes: number): Rows => squareOf(nodes, (i, j) => Number(i === j && i % 2 === 0));

/** R/L of each coil and G/C of each capacitor; for the springs, each damper's constant. */
const LOSS = 0.25;

/** Multiplied on both sides by min(i, j), whose determinant is 1. The entries stay whole, so nothing is rounded. */
function mixed(rows: Rows): Rows {
  const mixer = tabulate(rows.length, rows.length, (i, j) => Math.min(i, j) + 1);
  return toRows(product(mixer, product(fromRows(rows), mixer)));
}

const withOnes = (size: number, places: string): Rows => squareOf(size, (i, j) => Number(places.includes(`${i},${j}`)));

export const PENCILS: Example[] = [
  {
    id: 'massless-springs',
    title: 'Springs with massless nodes',
    note: 'This is K x = λ M x for a chain of springs in which every second node has no mass. Each of those nodes gives one infinite eigenvalue, which the set-up takes out.',
    options,
    size: 7,
    build: (size) => ({ kind: 'pencil', a: stiffness(size), b: masses(size) }),
  },
  {
    id: 'circuit',
    title: 'Ladder circuit',
    note: 'A ladder of lossy coils and capacitors has a voltage source across the first capacitor. B has only one zero row, yet two eigenvalues are infinite.',
    options,
    size: 7,
    // The unknowns are the source's current, and then the voltages and the coils' currents in turn.
    build: (size) => ({
      kind: 'pencil',
      a: squareOf(size, (i, j) => (Math.abs(i - j) === 1 ? i - j : i === j && i > 0 ? -LOSS : 0)),
      b: squareOf(size, (i, j) => Number(i === j && i > 0)),
    }),
  },
  {
    id: 'damped-quadratic',
    title: 'Damped springs',
    note: 'This is λ² M + λ C + K for the chain with massless nodes and a damper beside each spring. M is singular, so there is no companion matrix, only a companion pencil.',
    options,
    size: 6,
    build(size) {
      const nodes = Math.ceil(size / 2);
      return { kind: 'matrix-polynomial', coefficients: [masses(nodes), stiffness(nodes, LOSS), stiffness(nodes)] };
    },
  },
  {
    id: 'random-pencil',
    title: 'Random pencil',
    note: 'In this typical pencil, A and B are complex and dense, and every eigenvalue is finite.',
    options,
    size: 6,
    seeded: true,
    build(size, random) {
      const draw = (): Rows => toRows(tabulate(size, size, random.complexNormal));
      return { kind: 'pencil', a: draw(), b: draw() };
    },
  },
  {
    id: 'singular-pencil',
    title: 'Singular pencil',
    note: 'The determinant of A − λ B is zero for every λ, although A and B have no null vector in common. The run says so, and gives no eigenvalues.',
    options,
    // Before the mixing, A − λ B has the diagonal blocks [−λ 1], [−λ; 1] and 1 − λ.
    build: () => ({ kind: 'pencil', a: mixed(withOnes(4, '0,1 2,2 3,3')), b: mixed(withOnes(4, '0,0 1,2 3,3')) }),
  },
];
