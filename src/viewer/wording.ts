import { withoutFlags } from '../formats/text/shared/mistakes.ts';

export const formatCount: (count: number) => string = new Intl.NumberFormat('en').format;

/** "1 sweep", "1,200 sweeps" */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** "a, b, and c" */
export const listed = (items: string[]): string => new Intl.ListFormat('en').format(items);

export const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** "1", "10", "1e−8" */
export const powerOfTen = (exponent: number): string =>
  exponent >= 0 && exponent <= 2 ? String(10 ** exponent) : `1e${exponent}`.replace('-', '−');

export const messageOf = (error: unknown): string =>
  withoutFlags(error instanceof Error ? error.message : String(error));
