import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import type { RunSpec } from '../../src/formats/run-spec.ts';
import { ViewerProvider } from '../../src/react/hooks/viewer.tsx';
import { Player } from '../../src/react/player/Player.tsx';
import { sameThread } from '../../src/viewer/same-thread.ts';
import { createViewer, type Viewer } from '../../src/viewer/viewer.ts';
import { MODULES } from '../../src/viewer/worker/modules.ts';

const ofSize = (size: number): RunSpec => ({ source: { example: 'random-complex', size }, options: { method: 'qh' } });

async function opened(size = 4): Promise<Viewer> {
  const viewer = createViewer(sameThread(MODULES), { speed: 500 });
  onTestFinished(viewer.dispose);
  await viewer.open(ofSize(size), { step: 0 });
  return viewer;
}

test('a singular mass turns the method to Automatic, and a regular one does not', async () => {
  const viewer = await opened();
  const openWith = async (mass: string, method: 'qh' | 'auto') => {
    const text = `M = diag([${mass}])\nC = eye(2)\nK = [2 -1; -1 2]`;
    await viewer.open({ source: { text }, options: { method } }, { adapt: true });
    const { shown, notice } = viewer.getState();
    return [shown.spec.options.method, notice];
  };
  expect(await openWith('1 2', 'qh')).toEqual(['qh', undefined]);
  expect(await openWith('1 0', 'auto')).toEqual(['auto', undefined]);
  expect(await openWith('1 0', 'qh')).toEqual(['auto', expect.stringMatching(/^QH.*leading coefficient.*Automatic/)]);
});

test('a new run has no selection and a window that follows it, and keeps the preferences', async () => {
  const viewer = await opened(14);
  viewer.select({ kind: 'cell', label: 'A', row: 13, column: 13 });
  viewer.setViewport({ rows: 6, first: 8 });
  viewer.setDisplay({ marks: 'numbers' });
  await viewer.open(ofSize(8));
  expect(viewer.getState().selection).toBeUndefined();
  expect(viewer.getState().view?.scene).toMatchObject({ window: { first: 0, last: 7 }, marks: 'numbers' });
});

test('of two runs asked for, the later is shown', async () => {
  const viewer = await opened();
  expect(await Promise.all([viewer.open(ofSize(5)), viewer.open(ofSize(3))])).toEqual(['cancelled', 'shown']);
  expect(viewer.getState().shown?.run.order).toBe(3);
});

test('a run that fails leaves the last one to be stepped through', async () => {
  const viewer = await opened();
  expect(await viewer.open({ source: { example: 'no-such' }, options: {} })).toBe('failed');
  expect(viewer.getState().error).toContain('no-such');
  viewer.seek(3);
  await expect.poll(() => viewer.getState().view?.frame.index).toBe(3);
});

test('playing shows every frame up to its goal, and asks its guards before each', async () => {
  const viewer = await opened();
  const asked: (number | undefined)[][] = [];
  viewer.guardPlaying((next) => {
    asked.push([viewer.getState().view?.frame.index, next]);
    return false;
  });
  viewer.play(3);
  await expect.poll(() => viewer.getState().playing).toBe(false);
  expect(asked).toEqual([0, 1, 2].map((step) => [step, step + 1]));
});

test('a player renders on a server', async () => {
  const viewer = createViewer(sameThread(MODULES));
  const html = renderToString(createElement(ViewerProvider, { viewer }, createElement(Player)));
  expect(html).toContain('aria-label="Chase"');
});
