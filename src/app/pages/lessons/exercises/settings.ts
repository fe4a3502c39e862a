import * as v from 'valibot';

/** In a link, this takes the place of a stop's id. */
export const EXERCISES_STOP = 'exercises';

const MAX_SEED = 999_999_999;

/** What a link keeps of the exercises. */
export const EXERCISE_SETTINGS = v.object({
  seed: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_SEED)),
  /** The sheet for printing, in place of the exercises that are marked. */
  sheet: v.optional(v.object({ solutions: v.boolean(), allLessons: v.boolean() })),
});

export type ExerciseSettings = v.InferOutput<typeof EXERCISE_SETTINGS>;

export const ACCURACY = 'Give whole numbers exactly, and other answers to three significant digits.';
