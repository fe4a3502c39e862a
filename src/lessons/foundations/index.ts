import type { Lesson } from '../shared/lesson.ts';
import { bulgeChase } from './bulge-chase.ts';
import { implicit } from './implicit.ts';
import { rankStructure } from './rank-structure.ts';
import { rotations } from './rotations.ts';

export const FOUNDATIONS: Lesson[] = [rotations, bulgeChase, implicit, rankStructure];
