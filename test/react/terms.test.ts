import { expect, test } from 'vitest';
import { findTerms } from '../../src/react/player/find-terms.ts';
import { GLOSSARY } from '../../src/react/player/glossary.ts';

const termsIn = (text: string, after?: string) => findTerms(text, after).flatMap(({ entry }) => entry?.term ?? []);

test('every term finds its own entry, and not a shorter one inside it', () => {
  for (const { term } of GLOSSARY) expect(termsIn(term)).toEqual([term]);
});

test('a term is marked once, in any of its forms, and the text stays whole', () => {
  const text = 'Two rotations of $Q$ fuse, and the rotation deflates.';
  expect(termsIn(text)).toEqual(['Rotation', 'Fusion', 'Deflation']);
  expect(termsIn(text, 'Fusion')).toEqual(['Rotation', 'Deflation']);
  expect(findTerms(text).reduce((whole, piece) => whole + piece.text, '')).toBe(text);
});

test('formulas and parts of words hold no terms', () => {
  expect(termsIn('Frank installs a cosine of $rank$.')).toEqual([]);
});
