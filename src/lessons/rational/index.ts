import type { Lesson } from '../shared/lesson.ts';
import { convergence } from './convergence.ts';
import { qhStep } from './qh-step.ts';
import { symmetric } from './symmetric.ts';
import { zigzag } from './zigzag.ts';

export const RATIONAL: Lesson[] = [qhStep, convergence, zigzag, symmetric];
