import { difference, frobeniusNorm, type Matrix } from '../../core/numeric/matrix.ts';
import { matrixAt } from './frames.ts';
import type { LessonRun } from './lesson.ts';

/** Relative to the norm, what is smaller counts as rounding error. */
export const ROUNDING = 1e-11;

export const near = (x: number, y: number, tolerance = ROUNDING): boolean => Math.abs(x - y) <= tolerance * Math.abs(y);

export const allNear = (xs: number[], ys: number[], tolerance = ROUNDING): boolean =>
  xs.length === ys.length && xs.every((x, k) => near(x, ys[k], tolerance));

/** For a number whose neighbours are of ordinary size. */
export const vanishes = (x: number): boolean => Math.abs(x) <= ROUNDING;

export const relativeDistance = (a: Matrix, b: Matrix): number => frobeniusNorm(difference(a, b)) / frobeniusNorm(b);

export const agree = (a: Matrix, b: Matrix): boolean => frobeniusNorm(difference(a, b)) <= ROUNDING * frobeniusNorm(a);

export const sameProduct = (run: LessonRun, step: number, other: number): boolean =>
  agree(matrixAt(run, step), matrixAt(run, other));
