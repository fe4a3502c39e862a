import type { Lesson } from '../shared/lesson.ts';
import { ACCURACY } from './accuracy.ts';
import { SLOWNESS } from './slowness.ts';

export const conditioning: Lesson = {
  id: 'conditioning',
  title: 'Conditioning: when the matrix is to blame',
  summary:
    'Pseudospectra show how far eigenvalues can move, and so which digits to trust. Then four slow runs, diagnosed.',
  stops: [...ACCURACY, ...SLOWNESS],
};
