import { formatReal } from '../../../core/numeric/format.ts';

export const degrees = (angle: number): string => {
  const value = (angle * 180) / Math.PI;
  return `${formatReal(value, Math.abs(value) >= 100 ? 4 : Math.abs(value) >= 10 ? 3 : 2)}°`;
};

/** The same direction, from −π to π. */
export const wrapped = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));
