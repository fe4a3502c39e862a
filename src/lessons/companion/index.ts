import type { Lesson } from '../shared/lesson.ts';
import { generators } from './generators.ts';
import { givensWeights } from './givens-weights.ts';
import { stability } from './stability.ts';

export const COMPANION: Lesson[] = [generators, givensWeights, stability];
