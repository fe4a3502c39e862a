import { describe, expect, test } from 'vitest';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { type Frame, InputError, type MethodId, type Options, record, solve, trace } from '../../../src/index.ts';
import { complex, gap, type Scalar } from '../../support/complex.ts';
import { add, build, diag, distance, hessenbergLikeError, subtract } from '../../support/dense.ts';
import { distanceUpToPhases, explicitQh, explicitQr } from '../../support/explicit-steps.ts';
import { allNodes, endOfSweep, framesOfSweep, matrixOf, similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix } from '../../support/samples.ts';
import { backwardError, spectrumError } from '../../support/spectrum.ts';

const FAMILY: MethodId[] = ['qh', 'qr-wedge', 'qr-vee'];
const SHIFT = { fixed: complex([0.3, -0.7]) };
const LIST = ([0.5, [0, 1], -1, [0.25, -0.5], 2, [-0.75, 0.5]] as Scalar[]).map(complex);

const DIAGONALS: [string, (size: number) => { diagonal: Options['diagonal']; poles: Scalar[] }][] = [
  ['no diagonal', (size) => ({ diagonal: 'none', poles: Array(size).fill([0, 0]) })],
  ['a constant pole', (size) => ({ diagonal: { constant: [1, 0.5] }, poles: Array(size).fill([1, 0.5]) })],
  ['a list of poles', (size) => ({ diagonal: { entries: LIST.slice(0, size) }, poles: LIST.slice(0, size) })],
];

const structured = (poles: Scalar[]) => add(generator(poles.length).hessenbergLike(poles.length), diag(poles));

function polesIn({ expression, size }: Frame) {
  const d = allNodes(expression).find((node) => node.type === 'diagonal');
  return (d?.entries ?? Array(size).fill(0)).map(complex);
}

const structureError = (frame: Frame) => hessenbergLikeError(subtract(matrixOf(frame), diag(polesIn(frame))));

describe.each(FAMILY)('%s', (method) => {
  describe.each(DIAGONALS)('with %s', (_, diagonalOf) => {
    const { diagonal, poles } = diagonalOf(6);

    test('takes the explicit step, and ends as Hessenberg-like plus diagonal', () => {
      for (const size of [2, 3, 6]) {
        const chosen = diagonalOf(size);
        const options = { method, diagonal: chosen.diagonal, shift: SHIFT, maxSweeps: 2 };
        const frames = [...trace(matrix(structured(chosen.poles)), options)];
        for (const sweep of [1, 2]) {
          const before = endOfSweep(frames, sweep - 1);
          const explicit = (method === 'qh' ? explicitQh : explicitQr)(matrixOf(before), SHIFT.fixed, polesIn(before));
          expect(distanceUpToPhases(similarityOf(framesOfSweep(frames, sweep)), explicit)).toBeLessThan(1e-12);
          expect(structureError(endOfSweep(frames, sweep))).toBeLessThan(1e-15);
        }
      }
    });

    test('reads its shifts from the trailing corner of Z + D', () => {
      const a = structured(poles);
      const shiftOf = (shift: Options['shift']) =>
        endOfSweep([...trace(matrix(a), { method, diagonal, shift, maxSweeps: 1 })], 1).shift?.value ?? Number.NaN;
      const corner = build(2, 2, (i, j) => a[4 + i][4 + j]);
      const wilkinson = complex(shiftOf('wilkinson'));
      const other = add(add([[a[4][4]]], [[a[5][5]]]), diag([[-wilkinson[0], -wilkinson[1]]]))[0][0];
      expect(gap(shiftOf('rayleigh'), a[5][5])).toBeLessThan(1e-14);
      expect(backwardError(corner, [wilkinson, other])).toBeLessThan(1e-14);
    });

    test('reduces a dense matrix to that diagonal, in (n − 1)(n − 2)/2 similarities after the reflectors', () => {
      const frames = [...trace(matrix(generator(1).matrix(6)), { method, diagonal, maxSweeps: 0 })];
      expect(polesIn(endOfSweep(frames, 0))).toEqual(poles);
      expect(structureError(endOfSweep(frames, 0))).toBeLessThan(1e-15);
      expect(frames.filter(({ op }) => op === 'similarity')).toHaveLength(4 + 10);
    });

    test('uses input that has the structure as it is', () => {
      const frames = [...trace(matrix(structured(poles)), { method, diagonal, maxSweeps: 0 })];
      expect(frames.filter(({ op, by }) => by || op === 'setup')).toEqual([]);
      expect(polesIn(endOfSweep(frames, 0))).toEqual(poles);
      expect(distance(matrixOf(endOfSweep(frames, 0)), structured(poles))).toBeLessThan(1e-14);
    });
  });

  test('splits where a block vanishes although its sine is large', () => {
    // The first column is zero but for rounding noise, and the noise decides the first rotation.
    const rows = build(3, 3, (i, j) => (j === 0 ? 1e-20 : i + j * j));
    const roots = [0, 4 + Math.sqrt(19), 4 - Math.sqrt(19)];
    const noisy = [
      [1e-20, 1, 2],
      [1e-20, 3, 4],
      [0, 0, 5],
    ];
    expect(spectrumError(solve(matrix(noisy), { method }).eigenvalues, [0, 3, 5])).toBeLessThan(1e-14);
    expect(spectrumError(solve(matrix(rows), { method }).eigenvalues, roots)).toBeLessThan(1e-14);
  });

  test('takes a pole that suits the input, even if balancing would shrink the matrix far below it', () => {
    const rows = build(3, 3, (i, j) => (j === i + 1 ? 1e-9 : i === 2 && j === 0 ? 1e-9 : Number(i === 2 && j === 1)));
    const { status, eigenvalues } = solve(matrix(rows), { method, diagonal: { entries: [1, -1, 0.5] } });
    expect(status).toBe('converged');
    expect(backwardError(rows, eigenvalues)).toBeLessThan(1e-14);
  });

  test('refuses, before the first frame, a diagonal of the wrong length or one that would drown the matrix', () => {
    const attempt = (entries: Scalar[], diagonal: Scalar[]) => () =>
      trace(matrix(diag(entries)), { method, diagonal: { entries: diagonal } });
    expect(attempt([1, 2], [1])).toThrow(/1 entries, but the matrix has order 2/);
    expect(attempt([1, 2], [1, 1e6])).toThrow(/Entry 2 of the diagonal, 1e6, is over 100 times/);
    expect(attempt([0, 0], [[0.1, 0.3], 1])).toThrow(InputError);
  });
});

describe('the diagonal after a step', () => {
  const polesAfter = (options: Options) => {
    const frames = trace(matrix(structured(LIST)), { diagonal: { entries: LIST }, maxSweeps: 1, ...options });
    return polesIn(endOfSweep([...frames], 1));
  };

  test.each<[Options['beta'], Scalar]>([
    [undefined, LIST[5]],
    ['first', LIST[0]],
    [{ fixed: [3, 1] }, [3, 1]],
  ])('of QH has moved up one row, and β = %j has entered (Theorem 4.4)', (beta, entering) => {
    expect(polesAfter({ method: 'qh', beta })).toEqual([...LIST.slice(1), entering]);
  });

  test.each<MethodId>(['qr-wedge', 'qr-vee'])('of %s is unchanged', (method) => {
    expect(polesAfter({ method })).toEqual(LIST);
  });
});

describe('the cost of a step', () => {
  const count = (method: MethodId, poles: Scalar[], beta?: Options['beta']) =>
    solve(matrix(structured(poles)), { method, diagonal: { entries: poles }, beta, shift: SHIFT, maxSweeps: 1 })
      .operations;

  test.each([2, 3, 9])('is n − 1 similarities and passes for QH, against 2n − 2 for QR (n = %i)', (n) => {
    for (const method of FAMILY) {
      const rotations = method === 'qh' ? n - 1 : 2 * n - 2;
      const expected = { similarity: rotations, bulge: rotations, eliminate: rotations, turnover: n - 2, fusion: 2 };
      expect({ turnover: 0, ...count(method, Array(n).fill(0)) }).toEqual(expected);
    }
  });

  test('grows, with distinct poles, by n changes of a pole for QH and at most 2n − 2 for QR', () => {
    expect(count('qh', LIST, 'first')).toMatchObject({ similarity: 5, diagonal: 6, fusion: 3 });
    expect(count('qr-wedge', LIST)).toMatchObject({ similarity: 10, diagonal: 10, fusion: 2 });
    expect(count('qr-vee', LIST)).toMatchObject({ similarity: 10, diagonal: 10, fusion: 4 });
  });
});

test.each([
  { method: 'qh' },
  { method: 'qh', diagonal: { constant: [30, 1] } },
  { method: 'qr-wedge', shift: 'rayleigh' },
  { method: 'qr-vee' },
] as Options[])('bounds on the block norms lead to the same bits as the norms, with %j', (options) => {
  for (const example of ['random-complex', 'cyclic-shift', 'hilbert']) {
    const problem = buildExample(example, 70);
    expect(solve(problem, options)).toEqual(record(problem, options).result);
  }
});
