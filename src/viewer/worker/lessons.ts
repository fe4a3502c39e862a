import { LESSONS } from '../../lessons/registry.ts';
import type { Lesson, StopContent, StopSetting } from '../../lessons/shared/lesson.ts';
import { openStop } from '../../lessons/shared/open-stop.ts';

export interface Outline extends Omit<Lesson, 'stops'> {
  stops: StopSetting[];
}

export const outlines = (): Outline[] =>
  LESSONS.map((lesson) => ({ ...lesson, stops: lesson.stops.map(({ write: _write, ...setting }) => setting) }));

export const contentOf = (lesson: number, stop: number): StopContent => openStop(LESSONS[lesson].stops[stop]);
