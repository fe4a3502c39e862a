/** Real coefficients of the monic polynomial with these real roots, in plain doubles. */
export function withRoots(roots) {
  const p = [1];
  for (const root of roots) for (let k = p.push(0) - 1; k > 0; k--) p[k] -= root * p[k - 1];
  return p;
}

/** The coefficient error in fixed point, with a bit to spare for each doubling of the partial products. */
export function exactCoefficientError(coefficients, roots) {
  const bits = BigInt(roots.length + 300);
  const fixed = (x) => BigInt(Math.round(x * 2 ** 200)) << (bits - 200n);
  const p = coefficients.map((a) => (Array.isArray(a) ? a : [a, 0]).map(fixed));
  const q = [p[0]];
  for (const [re, im] of roots.map((root) => root.map(fixed))) {
    q.push([0n, 0n]);
    for (let k = q.length - 1; k > 0; k--) {
      const [a, b] = q[k - 1];
      q[k] = [q[k][0] - ((re * a - im * b) >> bits), q[k][1] - ((re * b + im * a) >> bits)];
    }
  }
  const modulus = (z) => Math.hypot(...z.map((part) => Number(part >> (bits - 200n))));
  return Math.max(...p.map((a, k) => modulus([a[0] - q[k][0], a[1] - q[k][1]]))) / Math.max(...p.map(modulus));
}
