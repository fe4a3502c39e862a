import { describe, expect, test } from 'vitest';
import { FACTORIZATIONS } from '../../src/core/methods/registry/factorizations.ts';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { figureOf } from '../../src/diagram/export/figure.ts';
import { svgDocument } from '../../src/diagram/export/svg-document.ts';
import { tikzDocument } from '../../src/diagram/export/tikz.ts';
import { EXPERIMENTS } from '../../src/experiments/registry.ts';
import type { Frame } from '../../src/index.ts';
import { CITATIONS } from '../../src/lessons/papers/citations/index.ts';
import { lookUp } from '../../src/lessons/papers/papers.ts';
import { panels } from '../../src/viewer/worker/exports.ts';
import { index } from '../../src/viewer/worker/papers.ts';
import { recorded } from '../../src/viewer/worker/runs.ts';
import { hessenbergLikeError, norm, normBelow } from '../support/dense.ts';
import { allNodes, matrixOf, multiplyOut } from '../support/frames.ts';

describe('citations', () => {
  // The tests of the methods show that every frame's move is in a listing.
  const procedures = [
    ...Object.values(METHODS).map(({ id, listings }) => [{ method: id }, Object.values(listings)] as const),
    ...Object.values(FACTORIZATIONS).map(({ id, listing }) => [{ factorization: id }, [listing]] as const),
  ];

  test.each(procedures)('every move of %j has one', (procedure, listings) => {
    const moves = listings.flatMap(({ lines }) => lines.flatMap((line) => line.moves ?? []));
    expect(moves.length).toBeGreaterThan(2);
    expect(moves.filter((move) => !lookUp(CITATIONS, procedure)[move]?.note)).toEqual([]);
  });
});

const entries = (await index()).flatMap(({ id, figures }) =>
  figures.map((one) => ({ ...one, key: `${id} ${one.place}` })),
);
const runs = entries.filter(({ run }) => run);
const entryOf = (key: string) => runs.find((entry) => entry.key === key);

const nodes = (frame: Frame, type: string) => allNodes(frame.expression).filter((node) => node.type === type);
const grid = (frame: Frame) => nodes(frame, 'matrix')[0];
const gridOf = (frame: Frame) => multiplyOut(grid(frame), frame.size);
const upperRows = (rotations): string => rotations.map(({ row }) => row + 1).join('');
const named = (frame: Frame, name: string) => allNodes(frame.expression).find((node) => node.name === name);
const rowsOf = (frame: Frame, name: string) =>
  upperRows(allNodes(named(frame, name)).filter(({ type }) => type === 'rotation'));
const strip = (frame: Frame, name: string) => grid(frame).strips.find((one) => one.name === name).values;
const isHessenberg = (a): boolean => normBelow(a, 2) < 1e-13 * norm(a);

/** What can be seen in a frame, with rows counted from 1 and rotations from left to right. */
const SIGHTS = {
  rotations: (frame: Frame) => upperRows(nodes(frame, 'rotation')),
  misfits: (frame: Frame) => upperRows(nodes(frame, 'rotation').filter(({ role }) => role === 'misfit')),
  changed: (frame: Frame) => upperRows(nodes(frame, 'rotation').filter(({ role }) => role === 'changed')),
  bulge: (frame: Frame) => grid(frame).bulges?.[0].map((i) => i + 1),
  triangle: (frame: Frame) => normBelow(gridOf(frame), 1) === 0,
  gridIsHessenberg: (frame: Frame) => isHessenberg(gridOf(frame)),
  hessenberg: (frame: Frame) => isHessenberg(matrixOf(frame)),
  gridIsHessenbergLike: (frame: Frame) => hessenbergLikeError(gridOf(frame)) < 1e-12 * norm(gridOf(frame)),
  newRows: (frame: Frame) => grid(frame).regions.find(({ label }) => label === 'new').rows.last + 1,
  lastRow: (frame: Frame) =>
    gridOf(frame)
      .at(-1)
      .filter(([re]) => re !== 0).length,
  diagonal: (frame: Frame) => nodes(frame, 'diagonal')[0].entries.join(''),
  splits: (frame: Frame) => frame.splits.length,
  size: (frame: Frame) => frame.size,
  q: (frame: Frame) => rowsOf(frame, 'Q'),
  p: (frame: Frame) => rowsOf(frame, 'P'),
  blocks: (frame: Frame) =>
    grid(frame)
      .regions.map(({ rows, columns, label }) => `${rows.first + 1},${columns.last + 1}:${label.at(-1)}`)
      .join(' '),
  zeros: (frame: Frame) =>
    grid(frame)
      .compact.map(({ values }) => values.findIndex(Boolean))
      .join(''),
  sides: (frame: Frame) => [rowsOf(frame, 'L').length, rowsOf(frame, 'R').length],
  known: (frame: Frame) => strip(frame, 'x').filter(Boolean).length,
  exact: (frame: Frame) => grid(frame).compact[1].exact,
  weights: (frame: Frame) => Math.max(...grid(frame).compact.map(({ values }) => values.length - 1)),
  generators: (frame: Frame) => nodes(frame, 'rotation').length === 0 && grid(frame).strips.length >= 7,
  largestFirst: (frame: Frame) => Math.round(Math.log10(gridOf(frame)[0][0][0])),
  entries: (frame: Frame) =>
    gridOf(frame)
      .map((row) => row.map(([re]) => re).join(''))
      .join(' '),
};

const EXPECTED: Record<string, Partial<Record<keyof typeof SIGHTS, unknown>>> = {
  'qh (1.1)': { q: '3423121', triangle: true },
  'qh §1.2, the right-left form': { p: '3423121', rotations: '3423121', triangle: true },
  'qh Scheme 2.2': { rotations: '43211234', triangle: true },
  'qh Scheme 2.3': { rotations: '4321', gridIsHessenberg: true, triangle: false },
  'qh Lemma 2.2': { rotations: '4321234', changed: '1' },
  'qh Lemma 2.3': { rotations: '1432134' },
  'qh Scheme 2.4': { rotations: '1234321', triangle: true },
  'qh Scheme 2.5 and Definition 3.6': { rotations: '1234', gridIsHessenbergLike: true, triangle: false },
  'qh Example 3.3': { entries: '010 100 001' },
  'qh Scheme 5.1': { rotations: '4321', triangle: true },
  'qh §5.3, the first rotation': { rotations: '143211', misfits: '11' },
  'qh §5.4, the first bulge': { rotations: '14321', bulge: [2, 1] },
  'qh §5.4, clearing it': { rotations: '143211', triangle: true },
  'qh §5.4, the fusion': { rotations: '14321', triangle: true },
  'qh §5.4, the shift through': { rotations: '43212', triangle: true },
  'qh §5.4, the second bulge': { rotations: '4321', bulge: [3, 2] },
  'qh §5.4, from D₁ to D₂': { diagonal: '23345', bulge: [3, 2] },
  'qh §5.4, the third bulge': { bulge: [4, 3] },
  'qh §5.4, the last bulge': { bulge: [5, 4] },
  'qh §5.4, the end': { rotations: '4321', changed: '4', triangle: true },
  'qh Theorem 4.4': { diagonal: '23451' },
  'qh §6': { rotations: '1234', triangle: true },
  'semiseparable Examples 1 and 2': { size: 5, gridIsHessenbergLike: true, largestFirst: 5 },
  'semiseparable §2.3, the first scheme': { rotations: '432' },
  'semiseparable §2.3, the second scheme': { rotations: '43' },
  'semiseparable §4.3 and (13)': { lastRow: 2 },
  'semiseparable Figure 1': { newRows: 2, gridIsHessenbergLike: false },
  'semiseparable Figure 2': { newRows: 2, misfits: '22' },
  'semiseparable Figure 3': { newRows: 3, misfits: '' },
  'semiseparable Figure 4': { newRows: 4, misfits: '' },
  'semiseparable §4.8': { splits: 1 },
  'semiseparable §5.1, (18)': { rotations: '', known: 0 },
  'semiseparable §5.1, (19)': { rotations: '43211234', triangle: true, known: 0 },
  'semiseparable §5.1, back substitution': { known: 3 },
  'semiseparable §5.1, the loop': { known: 5 },
  'lfr Theorem 1': { size: 9 },
  'lfr §4, the representation': { q: '45678', sides: [18, 18], misfits: '', hessenberg: true },
  'lfr §4.1, the first rotation': { misfits: '11' },
  'lfr §4.1, through L': { misfits: '41' },
  'lfr §4.1, through R': { misfits: '4' },
  'lfr §4.1, through Q': { misfits: '5' },
  'lfr §4.1, the end': { misfits: '', changed: '8', hessenberg: true },
  'lfr §4.3': { splits: 1 },
  'block-companion Figure 1(a)': { blocks: '7,7:2 5,5:3 2,3:2' },
  'block-companion Figure 1(b)': { zeros: '000000007' },
  'block-companion Figure 1(c)': { zeros: '000000057' },
  'block-companion Figure 1(d)': { zeros: '000333357', rotations: '7856756453423' },
  'block-companion Figure 2(d) and (4)': { size: 6, q: '234512345', triangle: true },
  'block-companion §3.3, step 1': { bulge: [3, 2] },
  'block-companion Figure 3': { rotations: '434512345', misfits: '4' },
  'block-companion Figure 4': { rotations: '54512345', misfits: '5' },
  'block-companion Figure 5': { rotations: '512345', hessenberg: false },
  'block-companion (7)': { rotations: '12345', hessenberg: true },
  'block-companion §3.4.1, step 1': { bulge: [2, 1] },
  'block-companion Figure 6': { rotations: '212345' },
  'block-companion Figure 7': { rotations: '312345' },
  'block-companion §3.4.1, step 4': { rotations: '12345', changed: '5', hessenberg: true },
  'block-companion Figure 8(a)': { rotations: '123452', exact: 1 },
  'block-companion Figure 8(b) and (c)': { rotations: '123452', exact: 2 },
  'block-companion Figure 8(d)': { bulge: [3, 2] },
  'block-companion Figure 9': { weights: 4 },
  'companion (1.1) and Theorem 2.2': { generators: true, lastRow: 2, hessenberg: true },
  'companion Algorithm 1': { rotations: '1', triangle: false },
  'companion (2.9) and Lemma 2.3': { rotations: '1234', triangle: true },
  'companion §3.2 and Algorithm 2': { generators: true, hessenberg: true },
};

describe('the index', () => {
  test('has the runs that are checked here, and links to every experiment', () => {
    expect(runs.map(({ key }) => key)).toEqual(Object.keys(EXPECTED));
    expect(entries.flatMap(({ experiment }) => experiment ?? []).sort()).toEqual(
      EXPERIMENTS.map(({ id }) => id).sort(),
    );
  });

  test.each(runs)('$key opens on what the paper shows', async ({ key, run, step }) => {
    const frame = (await recorded(run.spec)).recording.frame(step);
    const seen = Object.keys(EXPECTED[key]).map((sight) => [sight, SIGHTS[sight](frame)]);
    expect(Object.fromEntries(seen)).toEqual(EXPECTED[key]);
  });
});

describe('the paper’s labels', () => {
  async function figureAt(key: string, labels = true) {
    const { run, step } = entryOf(key);
    return figureOf(await panels(run.spec, [step], { labels }));
  }
  const namesAt = async (key: string) =>
    (await figureAt(key)).sprites
      .toSorted((a, b) => a.x - b.x || a.y - b.y)
      .flatMap(({ shapes }) => shapes.flatMap((shape) => shape.text ?? []))
      .join(' ');
  const addedText = async (key: string) => {
    const plain = (await figureAt(key, false)).background.filter(({ kind }) => kind === 'text').length;
    const texts = (await figureAt(key)).background.filter(({ kind }) => kind === 'text');
    return { texts, added: texts.length - plain };
  };

  test.each([
    ['qh Scheme 5.1', 'G₄ G₃ G₂ G₁'],
    ['qh §5.3, the first rotation', 'G₄ Ǧ₁ᴴ G₃ G₂ G₁ Ǧ₁'],
    ['semiseparable Figure 2', 'G₆ G₆ᵀ'],
    ['semiseparable §5.1, (19)', 'G₁ᵀ G₂ᵀ G₃ᵀ G₄ᵀ G₅ᵀ G₆ᵀ G₇ᵀ G₈ᵀ'],
    ['lfr §4.1, the first rotation', 'G₁ G₄ G₅ G₆ G₇ G₈ G₁ᴴ'],
    ['block-companion Figure 8(a)', 'G₁ G₂ G₃ G₄ G₅ Ḡ₂'],
  ])('name the rotations of %s', async (key, names) => {
    expect(await namesAt(key)).toBe(names);
  });

  test('number the positions from the right, under the rotations', async () => {
    const { texts, added } = await addedText('qh Scheme 5.1');
    const columns = (await figureAt('qh Scheme 5.1')).sprites.map(({ x }) => x).sort((a, b) => b - a);
    expect(added).toBe(4);
    expect(columns.map((x) => texts.find((text) => text.x === x && text.font === 'label')?.text)).toEqual([
      '1',
      '2',
      '3',
      '4',
    ]);
  });

  test('count the turnovers of a grouped arrow, and of no other', async () => {
    const { texts, added } = await addedText('lfr §4.1, the first rotation');
    expect([added, texts.findLast(({ fill }) => fill === 'accent').text]).toEqual([1, '3']);
    expect((await addedText('lfr §4.1, through R')).added).toBe(0);
  });

  test('reach SVG and TikZ, and only when asked for', async () => {
    expect(svgDocument(await figureAt('qh §5.4, the first bulge'), '')).toContain('Ǧ');
    expect(svgDocument(await figureAt('qh §5.4, the first bulge', false), '')).not.toContain('Ǧ');
    expect(tikzDocument(await figureAt('qh §5.4, the first bulge'))).toContain('\\check{G}');
    for (const { key } of runs) expect(tikzDocument(await figureAt(key)), key).not.toContain('[U+');
  });
});
