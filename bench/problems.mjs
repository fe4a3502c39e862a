const list = (length, make) => Array.from({ length }, (_, k) => make(k));

const square = (size, make) => list(size, (i) => list(size, (j) => make(i, j)));

/** Park and Miller's generator, uniform on (−½, ½), so that every run solves the same problem. */
function generator() {
  let seed = 1;
  return () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647 - 0.5;
  };
}

const SMALL_ROOTS = list(40, (k) => 2 ** (k - 40));

/** Each family's problem of order n and, where there is a closed form, its real eigenvalues in ascending order. */
export const PROBLEMS = {
  'min(i,j)': {
    build: (n) => ({
      kind: 'semiseparable',
      c: list(n - 1, (k) => Math.sqrt(1 / (n - k))),
      s: list(n - 1, (k) => Math.sqrt((n - k - 1) / (n - k))),
      v: list(n, (k) => (k + 1) * Math.sqrt(n - k)),
    }),
    spectrum: (n) => list(n, (k) => 1 / (4 * Math.sin(((2 * (n - k) - 1) * Math.PI) / (4 * n + 2)) ** 2)),
  },
  // Test 5 of Bini, Daddi and Gemignani. Its spectrum lists only the 40 smallest roots.
  'circle and 2^-k': {
    build(n) {
      const factor = SMALL_ROOTS.reduce((c, root) => c.concat(0).map((x, k) => x - root * (c[k - 1] ?? 0)), [1]);
      return { kind: 'polynomial', coefficients: list(n + 1, (k) => factor[k] ?? factor[k - n + 40] ?? 0) };
    },
    spectrum: () => SMALL_ROOTS,
  },
  'random polynomial': {
    build(n) {
      const uniform = generator();
      return { kind: 'polynomial', coefficients: [1, ...list(n, () => [uniform(), uniform()])] };
    },
  },
  'real polynomial': { build: (n) => ({ kind: 'polynomial', coefficients: [1, ...list(n, generator())] }) },
  // Monic, with 5 × 5 blocks.
  'matrix polynomial': {
    build(n) {
      const uniform = generator();
      const blocks = list(n / 5, () => square(5, () => [uniform(), uniform()]));
      return { kind: 'matrix-polynomial', coefficients: [square(5, (i, j) => Number(i === j)), ...blocks] };
    },
  },
  'real matrix': { build: (n) => ({ kind: 'matrix', rows: square(n, generator()) }) },
  'symmetric matrix': {
    build(n) {
      const entries = square(n, generator());
      return { kind: 'matrix', rows: square(n, (i, j) => entries[Math.max(i, j)][Math.min(i, j)]) };
    },
  },
  // The lower triangle has rank one, so QH and QR start without a reduction.
  'Hessenberg-like': {
    build(n) {
      const uniform = generator();
      const [u, v] = [list(n, uniform), list(n, () => [uniform(), uniform()])];
      return {
        kind: 'matrix',
        rows: square(n, (i, j) => (i >= j ? v[j].map((part) => u[i] * part) : [uniform(), uniform()])),
      };
    },
  },
  'complex matrix': {
    build(n) {
      const uniform = generator();
      return { kind: 'matrix', rows: square(n, () => [uniform(), uniform()]) };
    },
  },
};
