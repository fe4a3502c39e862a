import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../src/lessons/registry.ts';
import { rotationsAt } from '../../src/lessons/shared/frames.ts';
import { lessonRun } from '../../src/lessons/shared/open-stop.ts';

const WRITTEN = new Map(
  LESSONS.flatMap((lesson) => lesson.stops).map((stop) => {
    const run = lessonRun(stop.spec);
    return [stop, { run, ...stop.write(run) }];
  }),
);

describe.each(LESSONS)('the lesson $id', ({ stops }) => {
  test('names each stop once, and asks at least two questions', () => {
    expect(new Set(stops.map(({ id }) => id)).size).toBe(stops.length);
    expect(stops.filter((stop) => WRITTEN.get(stop).question).length).toBeGreaterThanOrEqual(2);
  });

  test.each(stops)('at $id says only what its run bears out', (stop) => {
    const { run, step, until = step, text, claims, question, cue, twin } = WRITTEN.get(stop);
    expect([step >= 0, until >= step, until < run.length]).toEqual([true, true, true]);
    expect(Object.keys(claims)).not.toEqual([]);
    expect(Object.keys(claims).filter((claim) => claims[claim] !== true)).toEqual([]);
    if (question) expect(question.options.filter(({ holds }) => holds)).toHaveLength(1);
    expect(rotationsAt(run, step).map(({ id }) => id)).toEqual(expect.arrayContaining(cue?.rotations ?? []));
    if (twin) expect(twin.frames).toHaveLength(until - step + 1);

    for (const prose of [
      text,
      question?.prompt,
      question?.explanation,
      ...(question?.options ?? []).map((option) => option.text),
    ]) {
      expect(prose ?? '').not.toMatch(/NaN|undefined|Infinity|\[object/);
      for (const [, formula] of (prose ?? '').matchAll(/\$\$?([^$]+)\$\$?/g))
        katex.renderToString(formula, { strict: 'error' });
    }
  });
});

test.each([
  ['the conjugate transpose', /\^H/, '**conjugate transpose**'],
  ['unitary', /unitary/, '**unitary**'],
  ['the identity', /\bI\b/, '**identity**'],
  ['the shift', /\\mu/, '**shift**'],
  ['the rank p', /\$p\b/, '**semiseparability rank**'],
  ['Hessenberg-like', /\*\*Hessenberg-like|is Hessenberg-like/, '**Hessenberg-like**'],
])('the first stop that uses %s defines it', (_name, use, definition) => {
  expect([...WRITTEN.values()].find(({ text }) => use.test(text)).text).toContain(definition);
});
