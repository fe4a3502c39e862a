import { COMPANION } from './companion/index.ts';
import { FOUNDATIONS } from './foundations/index.ts';
import type { Lesson } from './lesson.ts';
import { RATIONAL } from './rational/index.ts';

export const LESSONS: Lesson[] = [...FOUNDATIONS, ...RATIONAL, ...COMPANION];
