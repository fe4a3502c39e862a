import { expect, test } from 'vitest';
import { validateOptions } from '../../src/core/methods/options.ts';
import { findExample, GALLERY } from '../../src/core/problems/gallery/index.ts';
import { optionsOnLeaving } from '../../src/viewer/changes.ts';

test('no example hands its options on', () => {
  for (const { id, options } of GALLERY.flatMap(({ examples }) => examples))
    expect(optionsOnLeaving(id, validateOptions(options)), id).toEqual({ method: 'auto' });
});

test('what the user chose goes along, but not a limit on the run', () => {
  const suggested = validateOptions(findExample('smallest-reciprocals')?.options);
  expect(optionsOnLeaving('smallest-reciprocals', { ...suggested, shift: 'rayleigh', count: 5 })).toEqual({
    method: 'auto',
    shift: 'rayleigh',
  });
  expect(optionsOnLeaving('smallest-reciprocals', { ...suggested, method: 'lfr' })).toEqual({ method: 'lfr' });
  expect(optionsOnLeaving('random-complex', { method: 'qh', maxSweeps: 2 })).toEqual({ method: 'qh' });
});
