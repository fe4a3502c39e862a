import { abs, type Complex } from '../numeric/complex.ts';

/** Whether the unit circle explains the spectrum: most of it lies near, and not just at ±1 or in one small cloud. */
export function hugsUnitCircle(values: Complex[]): boolean {
  const gap = (z: Complex): number => Math.abs(abs(z) - 1);
  if (values.length > 1 && values.every((z) => gap(z) < 1e-8)) return values.some((z) => z[0] < 0.99);
  const near = values.filter((z) => gap(z) < 0.15);
  return near.length >= Math.max(3, 0.6 * values.length) && near.some((z) => Math.abs(z[1]) > 0.5);
}
