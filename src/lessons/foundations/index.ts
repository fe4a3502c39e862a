import type { Lesson } from '../lesson.ts';

export const FOUNDATIONS: Lesson[] = [];
