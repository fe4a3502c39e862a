const list = (length, make) => Array.from({ length }, (_, k) => make(k));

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
  'random polynomial': {
    build(n) {
      // Park and Miller's generator, so that every run solves the same problem.
      let seed = 1;
      const uniform = () => {
        seed = (seed * 48_271) % 2_147_483_647;
        return seed / 2_147_483_647 - 0.5;
      };
      return { kind: 'polynomial', coefficients: [1, ...list(n, () => [uniform(), uniform()])] };
    },
  },
};
