import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const DOCS = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

export interface CodeBlock {
  language: string;
  code: string;
  /** The `text` block that follows with nothing in between, which shows what the code prints. */
  output?: string;
}

const FENCED = /^ *```(\w*)\n(.*?)^ *```\n(?:\n *```text\n(.*?)^ *```\n)?/gms;

export const textOf = (doc: string): string => readFileSync(doc, 'utf8').replaceAll('\r\n', '\n');

export const codeBlocksOf = (doc: string): CodeBlock[] =>
  Array.from(textOf(doc).matchAll(FENCED), ([, language, code, output]) => ({ language, code, output }));

export const codeIn = (doc: string, language: string): string[] =>
  codeBlocksOf(doc).flatMap((block) => (block.language === language ? [block.code] : []));

const proseOf = (doc: string): string => textOf(doc).replace(FENCED, '');

/** The targets of a doc's links and pictures that lie within the project. */
export const relativeLinksOf = (doc: string): string[] =>
  Array.from(
    proseOf(doc)
      .replace(/`[^`]*`/g, '')
      .matchAll(/\]\(([^)\s]+)\)|\b(?:src|href)="([^"]+)"/g),
    ([, link, attribute]) => link ?? attribute,
  ).filter((target) => !/^[a-z]+:/.test(target));

/** The anchors that GitHub gives to the headings. */
export const anchorsOf = (doc: string): string[] =>
  Array.from(proseOf(doc).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
