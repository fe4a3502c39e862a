/** How a diagram shows rotations and entries: all alike, faded by their size, or by their values. */
export const MARKS = ['symbols', 'sizes', 'numbers'] as const;

export type Marks = (typeof MARKS)[number];

export const DEFAULT_MARKS: Marks = 'sizes';
