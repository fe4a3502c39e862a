import { COMPANION } from './companion/index.ts';
import { conditioning } from './conditioning/conditioning.ts';
import { FOUNDATIONS } from './foundations/index.ts';
import { pencils } from './pencils/pencils.ts';
import { RATIONAL } from './rational/index.ts';
import type { Lesson } from './shared/lesson.ts';

export const LESSONS: Lesson[] = [...FOUNDATIONS, ...RATIONAL, ...COMPANION, conditioning, pencils];
