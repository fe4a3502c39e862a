export interface Edge {
  /** log₂ of the modulus at which the terms at its two ends are equally large. */
  slope: number;
  /** How many roots have about that modulus. */
  length: number;
}

/** The upper convex hull of the points (k, log₂ |aₖ|), highest degree first. Zero coefficients are passed over. */
export function newtonEdges(logSizes: number[]): Edge[] {
  const slope = (i: number, j: number): number => (logSizes[j] - logSizes[i]) / (j - i);
  const hull: number[] = [];
  for (const [k, size] of logSizes.entries()) {
    if (!Number.isFinite(size)) continue;
    while (hull.length > 1 && slope(hull[hull.length - 2], hull[hull.length - 1]) <= slope(hull[hull.length - 1], k))
      hull.pop();
    hull.push(k);
  }
  return hull.slice(1).map((end, edge) => ({ slope: slope(hull[edge], end), length: end - hull[edge] }));
}
