import { describe, expect, it } from 'vitest';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { buildExample } from '../../src/core/problems/gallery/index.ts';
import { record } from '../../src/core/results/api.ts';
import { flatten } from '../../src/diagram/export/figure.ts';
import { around, extentOf, meet, runsThrough } from '../../src/diagram/extent.ts';
import { fitToRoom } from '../../src/diagram/fit.ts';
import { spanOf } from '../../src/diagram/margins.ts';
import { paint } from '../../src/diagram/paint.ts';
import { MARKS } from '../../src/formats/marks.ts';

const PHONE = { width: 320, height: 200 };
const LAPTOP = { width: 830, height: 280 };
const EXAMPLES = ['random-real', 'random-semiseparable', 'random-polynomial', 'random-unitary'];

/** The opening of the first sweep, and pairs of frames from all over the run. */
function stepsOf(method, size) {
  const problem = EXAMPLES.map((id) => buildExample(id, size)).find((one) => !method.whyUnsuitable(one, {}));
  const run = record(problem, { method: method.id, maxSweeps: 5 });
  const opening = Array.from({ length: 5 }, (_, k) => run.sweeps[0].frames.first + k);
  const spread = Array.from({ length: 4 }, (_, k) => Math.floor((k * (run.length - 2)) / 3));
  return [...opening, ...spread].map((index) => [run.frame(index), run.frame(index + 1)]);
}

function faultsOf({ scene, transition }, room) {
  const drawing = paint(scene, transition);
  const { bounds } = drawing;
  const shapes = flatten(drawing);
  const unit = Math.min(room.width / (bounds.right - bounds.left), room.height / (bounds.bottom - bounds.top));
  const texts = shapes.filter(({ kind }) => kind === 'text').map((shape) => ({ ...shape, box: extentOf(shape) }));
  const { left, right } = spanOf(scene);
  const entries = scene.blocks
    .flatMap((block) => block.entries)
    .filter(({ x }) => x > left && x < right)
    .map((entry) => around(entry, 0.13, 0.13));
  const lines = shapes.filter(({ kind, fill }) => kind === 'lines' && !fill);
  const faults = [];
  for (const [i, { text, size, box }] of texts.entries()) {
    if (size * unit < 9) faults.push(`${text} has ${size * unit} px`);
    if (box.left < bounds.left || box.right > bounds.right || box.top < bounds.top || box.bottom > bounds.bottom)
      faults.push(`${text} is cut off`);
    for (const other of texts.slice(0, i)) if (meet(box, other.box)) faults.push(`${text} meets ${other.text}`);
    for (const { stroke, lines: all } of lines)
      if (all.some((points) => runsThrough(points, box))) faults.push(`a line in ${stroke} runs through ${text}`);
  }
  const brackets = drawing.sprites.map(({ x, y }) => around({ x, y: y + 0.5 }, 0.2, 0.6));
  for (const cue of lines.filter(({ stroke, dashed }) => stroke === 'ghost' || (stroke === 'accent' && dashed))) {
    const covered = cue.stroke === 'ghost' ? [...entries, ...brackets] : entries;
    if (covered.some((box) => cue.lines.some((points) => runsThrough(points, box))))
      faults.push(`a cue in ${cue.stroke} covers a mark`);
  }
  return faults;
}

describe.each(Object.values(METHODS))('the pictures of $id', (method) => {
  it('have type of 9 px or more, and marks that do not collide', () => {
    const faults = new Set();
    for (const [size, room] of [
      [9, PHONE],
      [6, LAPTOP],
    ])
      for (const [frame, next] of stepsOf(method, size))
        for (const marks of MARKS)
          for (const fault of faultsOf(fitToRoom(frame, next, { marks, room }), room))
            faults.add(`${marks}, ${room.width} px, frame ${frame.index}: ${fault}`);
    expect([...faults].slice(0, 5)).toEqual([]);
  });
});

describe('a formula too wide for its room', () => {
  const run = record(buildExample('random-polynomial', 8), { method: 'amvw', maxSweeps: 1 });
  const { first, last } = run.sweeps[0].frames;
  const fitted = (index, options) => fitToRoom(run.frame(index), run.frame(index + 1), { room: PHONE, ...options });

  it('keeps a lone misfit in sight', () => {
    const scenes = Array.from({ length: last - first }, (_, k) => fitted(first + k, { marks: 'numbers' }).scene);
    expect(new Set(scenes.map(({ span }) => span.left)).size).toBeGreaterThan(2);
    for (const { rotations, span } of scenes) {
      const misfits = rotations.filter(({ role }) => role === 'misfit');
      if (misfits.length === 1) expect(misfits[0].x > span.left && misfits[0].x < span.right).toBe(true);
    }
  });

  it('folds only factors that are not involved, and none once the user has moved it', () => {
    const index = first + 12;
    const changed = ({ rotations }) => rotations.filter(({ role }) => role).map(({ id }) => id);
    const [followed, moved] = [fitted(index).scene, fitted(index, { left: 0 }).scene];
    expect(followed.folds.length).toBeGreaterThan(0);
    expect(moved).toMatchObject({ folds: [], span: { left: 0 } });
    expect(changed(followed)).toEqual(changed(moved));
  });
});

it('puts the legend beside the formula where that makes the rows taller', () => {
  const [[frame, next]] = stepsOf(METHODS.qh, 6);
  const [laptop, phone] = [LAPTOP, PHONE].map((room) => fitToRoom(frame, next, { marks: 'sizes', room }).scene);
  expect([laptop.legendBeside, phone.legendBeside]).toEqual([true, undefined]);
  const { top, bottom } = paint(laptop).bounds;
  expect(LAPTOP.height / (bottom - top)).toBeGreaterThan(36);
});

it('shows as many rows as the user asks for, with fewer labels', () => {
  const run = record(buildExample('random-real', 40), { method: 'qh', maxSweeps: 1 });
  const fitted = fitToRoom(run.frame(run.length - 9), undefined, { marks: 'sizes', rows: 40, room: LAPTOP });
  expect(fitted.scene.window).toEqual({ first: 0, last: 39 });
  expect(faultsOf(fitted, LAPTOP)).toEqual([]);
});

it('keeps the matrix of double-shift QR still while two misfits come and go', () => {
  const lefts = stepsOf(METHODS['double-shift-qr'], 6)
    .slice(0, 5)
    .map(([frame, next]) => fitToRoom(frame, next, {}).scene.blocks[0].left);
  expect(new Set(lefts).size).toBe(1);
});
