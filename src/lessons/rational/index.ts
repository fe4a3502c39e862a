import type { Lesson } from '../lesson.ts';

export const RATIONAL: Lesson[] = [];
