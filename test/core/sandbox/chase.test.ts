import { describe, expect, it } from 'vitest';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { expressionOf } from '../../../src/core/sandbox/board.ts';
import { boardOfPieces, type Piece } from '../../../src/core/sandbox/building.ts';
import { readFrames } from '../../../src/formats/frame-file.ts';
import { InputError, parse, solve, startChase, trace, writeFrames } from '../../../src/index.ts';
import { monitorsOf } from '../../../src/viewer/worker/breakpoints.ts';
import { summary } from '../../../src/viewer/worker/runs.ts';
import {
  dense,
  distance,
  inverse,
  moduli,
  multiply,
  norm,
  normBelow,
  qr,
  shifted,
  similar,
} from '../../support/dense.ts';
import { codeIn, textOf } from '../../support/docs.ts';
import { framesOfSweep, matrixOf, multiplyOut } from '../../support/frames.ts';
import { spectrumError } from '../../support/spectrum.ts';

const PROGRAM = codeIn('docs/own-chase.md', 'js')[0].replace(/^import .*\n/gm, '');

function runDocs() {
  let file = '';
  const given = { parse, startChase, trace, writeFrames, writeFileSync: (_name, text) => (file = text) };
  const made = new Function(...Object.keys(given), `${PROGRAM} return { chase, problem, qhSweep };`)(
    ...Object.values(given),
  );
  return { ...made, file };
}
const docs = runDocs();

const chaseOf = (size: number, pieces: Piece[]) =>
  startChase({ size, expression: expressionOf(boardOfPieces(size, pieces)) });

function expectSound(frames): void {
  for (const [k, frame] of frames.slice(1).entries()) {
    const before = matrixOf(frames[k]);
    const expected = frame.by ? similar(before, multiplyOut(frame.by, frame.size)) : before;
    expect(distance(matrixOf(frame), expected), `${frame.op} ${k + 1}`).toBeLessThan(1e-14 * norm(before));
  }
}

describe('the QH sweep of the docs', () => {
  it.each([
    ['real-spectrum', 6, 'wilkinson'],
    ['random-real', 7, 'rayleigh'],
    ['random-real', 3, { fixed: [0.5, -1] }],
    ['grcar', 8, { fixed: 2 }],
  ])('equals ours on %s of order %i', (id, size, shift) => {
    const ours = [...trace(buildExample(id, size), { method: 'qh', shift, maxSweeps: 1 })];
    const chase = startChase(framesOfSweep(ours, 0).at(-1));
    docs.qhSweep(chase, typeof shift === 'string' ? shift : shift.fixed);
    const expected = matrixOf(ours.find(({ move }) => move === 'close-fusion'));
    expect(distance(dense(chase.matrix), expected)).toBeLessThan(1e-13 * norm(expected));
    for (const op of ['similarity', 'turnover', 'fusion']) {
      const count = (frames) => framesOfSweep(frames, 1).filter((frame) => frame.op === op).length;
      expect(count(chase.frames)).toBe(count(ours));
    }
  });

  it('converges, and every frame multiplies out', () => {
    const { matrix, frames, block } = docs.chase;
    expect(block).toBeUndefined();
    expect(normBelow(dense(matrix), 1)).toBe(0);
    const found = matrix.map((row, i) => row[i]);
    expect(spectrumError(found, solve(docs.problem).eigenvalues)).toBeLessThan(1e-11);
    expectSound(frames);
  });
});

describe('a chase', () => {
  it.each([
    ['qr', ['descending', 'phases', 'triangle'], 1],
    ['qh', ['ascending', 'phases', 'triangle'], 1],
    ['qr', ['descending', 'descending', 'triangle'], 2],
    ['qh', ['ascending', 'ascending', 'triangle'], 2],
    ['qh', ['descending', 'triangle'], 4],
  ])('opens a %s step on %j with the first column of the dense step', (step, pieces, count) => {
    const chase = chaseOf(5, pieces);
    const a = dense(chase.matrix);
    expect(chase.startSweep([1, 2], step).left).toHaveLength(count);
    const p = multiply(...chase.frames.slice(1).map(({ by }) => multiplyOut(by, 5)));
    const { q } = qr(step === 'qr' ? shifted(a, [1, 2]) : multiply(shifted(a, [1, 2]), inverse(a)));
    const [found, expected] = [p, q].map((u) => moduli(u).map((row) => row.slice(0, 1)));
    expect(distance(found, expected)).toBeLessThan(1e-13);
    expectSound(chase.frames);
  });

  it.each([[['triangle', 'g', 'ascending']], [['g', 'descending', 'phases']], [['ascending', 'g', 'descending']]])(
    'keeps the phases of a dropped rotation in %j',
    (pieces) => {
      const g = { type: 'rotation', row: 1, c: [0.6, 0.8], s: 1e-17 };
      const factors = pieces.map((piece) => (piece === 'g' ? g : expressionOf(boardOfPieces(4, [piece]))));
      const chase = startChase({ size: 4, expression: { type: 'product', factors } });
      const before = chase.rotations;
      chase.deflate(before.find(({ s }) => s[0] === 1e-17).id);
      expect(chase.rotations).toHaveLength(before.length - 1);
      expectSound(chase.frames);
    },
  );

  it('says why a move is illegal, and changes nothing', () => {
    const chase = chaseOf(4, ['ascending', 'triangle']);
    const { left, right } = chase.startSweep(2, 'qh');
    const before = chase.rotations;
    const quoted = /^> (.*)\n> (.*)$/m.exec(textOf('docs/own-chase.md')).slice(1).join(' ');
    expect(() => chase.fuse(left[0], 'right')).toThrow(quoted);
    expect(() => chase.turnOver(right[0], 'left')).toThrow(/meets the matrix R\. In that direction it can pass/);
    expect(() => chase.passThrough(right[0], 'right')).toThrow(/meets the end of the product/);
    expect(() => chase.similarity(left[0], 'right')).toThrow(/a clear way/);
    expect(() => chase.deflate(left[0])).toThrow(/above the tolerance/);
    expect(() => chase.deflate(left[0], Number.NaN)).toThrow(/tolerance must be/);
    expect(() => chase.fuse('none', 'left')).toThrow(/No rotation has the id "none"/);
    expect(() => chase.fuse(left[0], 'up')).toThrow(InputError);
    expect(() => chase.startSweep(Number.NaN, 'qh')).toThrow(/finite/);
    expect(() => chase.startSweep(1, 'lr')).toThrow(/"qr" or "qh"/);
    expect([chase.rotations, chase.frames.length]).toEqual([before, 2]);
    expect(() => chaseOf(3, ['triangle']).startSweep(1, 'qr')).toThrow(/triangular/);
  });

  it('refuses a bad start', () => {
    const g = { type: 'rotation', row: 0, c: 1, s: 1 };
    expect(() => startChase({ size: 2, expression: g })).toThrow(/\|c\|²/);
    expect(() => startChase({ size: 2, expression: { ...g, row: 1 } })).toThrow(/row of a rotation/);
    expect(() => startChase({ size: 101, expression: g })).toThrow(/1 to 100/);
    expect(() => startChase(undefined)).toThrow(InputError);
  });
});

describe('a file of frames', () => {
  it('reads back whole, and as a problem it is its first matrix', () => {
    const { frames } = docs.chase;
    expect(readFrames(docs.file)).toEqual(JSON.parse(JSON.stringify(frames)));
    expect(distance(dense(parse(docs.file).rows), matrixOf(frames[0]))).toBeLessThan(1e-13);
  });

  it('is shown with its sweeps and monitors, until a method is named', async () => {
    const spec = { source: { file: 'my-chase.jsonl', base64: Buffer.from(docs.file).toString('base64') }, options: {} };
    const { frames } = docs.chase;
    const run = await summary(spec);
    expect([run.length, run.sweeps.length, run.deflations.length]).toEqual([frames.length, frames.at(-1).sweep, 4]);
    const { series } = await monitorsOf(spec, () => undefined);
    expect(series.distance).toHaveLength(frames.length);
    expect(Math.max(...series.distance.map(({ value }) => value))).toBeLessThan(1e-13);
    expect(series.structure.at(-1).value).toBeLessThan(1e-13);
    expect(await summary({ ...spec, options: { method: 'qh' } })).toHaveProperty('result.status', 'converged');
  });

  it('may be an excerpt of one of our runs', async () => {
    const frames = [...trace({ kind: 'polynomial', coefficients: [1, 2, 3, 4, 5] }, { method: 'amvw' })];
    const excerpt = frames.filter(({ sweep }) => sweep === 2 || sweep === 3);
    const run = await summary({ source: { text: writeFrames(excerpt) }, options: {} });
    expect([run.length, run.sweeps.length]).toEqual([excerpt.length, 2]);
  });

  it('names the line of a fault, and drops hints that are not sound', () => {
    const [header, first] = docs.file.split('\n');
    const withSecond = (changes) => [header, first, JSON.stringify({ ...JSON.parse(first), ...changes })].join('\n');
    expect(() => parse(header)).toThrow(/no frames/);
    expect(() => parse(docs.file.replace('"version":1', '"version":2'))).toThrow(/Line 1: .*version/);
    expect(() => parse(`${header}\n${first.slice(0, 90)}`)).toThrow(/Line 2/);
    expect(() => parse(withSecond({ op: 'pass', size: 3 }))).toThrow(/Line 3: The size changes/);
    expect(readFrames(withSecond({ title: {}, splits: 3, shift: 'x' }))[1]).toMatchObject({
      title: 'start',
      splits: [],
    });
  });
});

it('a problem in place of a frame, or a chase in place of its frames, is refused', () => {
  const problem = parse('[1 2; 3 4]');
  expect(() => startChase(problem)).toThrow('A chase starts from a frame');
  expect(() => writeFrames(startChase([...trace(problem)][0]))).toThrow('needs one or more frames');
});

it.each(['zigzag', 'qh-rank-p'])('a file of frames of %s keeps its promised ranks and its passengers', (method) => {
  const problem = parse('[4 1 2 0 1; 1 3 0 1 2; 2 1 7 1 0; 1 0 1 9 3; 1 2 0 2 6]');
  const frames = [...trace(problem, { method, rank: 2, maxSweeps: 1 })];
  const hintsOf = ({ expression }) => [expression.ranks, JSON.stringify(expression).match(/"convoy":"\w+"/g)];
  expect(readFrames(writeFrames(frames)).map(hintsOf)).toEqual(frames.map(hintsOf));
});
