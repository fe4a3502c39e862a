import { expect, it } from 'vitest';
import { indexAxis, linearAxis, logAxis, scaleOf, ticksOf, withEqualUnits } from '../../src/react/plots/axis.ts';
import { axesAround } from '../../src/react/plots/plane-axes.ts';

const labels = (axis, ends = [0, 300]) => ticksOf(axis, ends, 300, () => 12).map(({ text }) => text);

it('a log axis puts zeros on a tick of their own, and has no place for negative values', () => {
  const axis = logAxis('Error', [0, 1e-12, 0.5]);
  const scale = scaleOf(axis, [0, 300]);
  expect(labels(axis)).toEqual(['0', '1e−12', '1e−10', '1e−8', '1e−6', '1e−4', '1e−2', '1']);
  expect(scale(0)).toBeGreaterThan(0);
  expect(scale(0)).toBeLessThan(scale(1e-12));
  expect(scale(-1)).toBeNaN();
});

it('a log axis of less than two decades is marked with round numbers', () => {
  expect(labels(logAxis('Order', [10, 400]))).toEqual(['10', '20', '50', '100', '200']);
});

it('an axis of whole numbers has no ticks between them, and a zoomed one only those in sight', () => {
  expect(labels(indexAxis('Step', 3))).toEqual(['1', '2', '3']);
  expect(labels(indexAxis('Step', 100), [-3000, 3000])).toEqual(['51', '52', '53', '54', '55']);
});

it.each([[[]], [[0]], [[-3, -3]], [[7]], [[Number.NaN, 2, Number.POSITIVE_INFINITY]]])('axes hold %j', (values) => {
  for (const axis of [linearAxis('x', values), logAxis('x', values.map(Math.abs))]) {
    expect(axis.domain[1] - axis.domain[0]).toBeGreaterThan(0);
    expect(labels(axis).length).toBeGreaterThan(1);
    const held = values.filter(Number.isFinite).map((value) => (axis.kind === 'log' ? Math.abs(value) : value));
    for (const value of held) expect(Math.abs(scaleOf(axis, [-1, 1])(value))).toBeLessThan(1);
  }
});

it('a plane keeps its footroom free of eigenvalues', () => {
  // biome-ignore format: two points
  const around = axesAround([[0, -2], [0, 2]], []);
  const [across, up] = withEqualUnits(around.x, around.y, 150, 100, 26);
  const [x, y] = [scaleOf(across, [0, 150]), scaleOf(up, [100, 0])];
  expect(x(1) - x(0)).toBeCloseTo(y(0) - y(1), 9);
  expect(Math.min(y(2), 74 - y(-2))).toBeGreaterThan(0);
});

it.each([1e-300, 1, 1e307])('a plane has equal units, and holds eigenvalues of size %d', (size) => {
  // biome-ignore format: two points
  const around = axesAround([[-size, 0], [3 * size, size]], []);
  const [across, up] = withEqualUnits(around.x, around.y, 300, 100);
  const [x, y] = [scaleOf(across, [0, 300]), scaleOf(up, [100, 0])];
  expect(x(size) - x(0)).toBeCloseTo(y(0) - y(size), 9);
  expect(Math.min(x(-size), 300 - x(3 * size), y(size), 100 - y(0))).toBeGreaterThan(0);
  expect(x.invert(x(size)) / size).toBeCloseTo(1, 12);
});
