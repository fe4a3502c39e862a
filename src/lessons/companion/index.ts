import type { Lesson } from '../lesson.ts';

export const COMPANION: Lesson[] = [];
