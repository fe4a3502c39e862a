import { type Entry, GLOSSARY } from './glossary.ts';

/** The first group is a formula, in which nothing is a term. Each entry has a group after it. */
const PATTERN = new RegExp(
  `(\\$[^$]*\\$)|\\b(?:${GLOSSARY.map(({ term, forms }) => `(${forms ?? `${term}s?`})`).join('|')})\\b`,
  'gi',
);

export interface Piece {
  text: string;
  entry?: Entry;
}

const entryOf = (match: RegExpExecArray): Entry | undefined => GLOSSARY[match.slice(2).findIndex(Boolean)];

/** Cuts a text around the first use of each term that `after` does not have. */
export function findTerms(text: string, after = ''): Piece[] {
  const seen = new Set([...after.matchAll(PATTERN)].map(entryOf));
  const pieces: Piece[] = [];
  let end = 0;
  for (const match of text.matchAll(PATTERN)) {
    const entry = entryOf(match);
    if (!entry || seen.has(entry)) continue;
    seen.add(entry);
    pieces.push({ text: text.slice(end, match.index) }, { text: match[0], entry });
    end = match.index + match[0].length;
  }
  return [...pieces, { text: text.slice(end) }];
}
