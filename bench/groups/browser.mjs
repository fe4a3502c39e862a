import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { diagramOf, linkTo, PAGE_FOLDER, withPage } from '../browser.mjs';

const STEPS = 100;
const MOVES = 60;
const SETTLING_MS = 4000;

/** Runs in the page. The wait for the screen's next frame is left out, since no page can shorten it. */
async function timeSteps(count) {
  const stage = document.querySelector('[data-testid=stage]');
  const times = [];
  for (let step = 0; step < count; step++) {
    const changed = new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(stage, { attributeFilter: ['data-step'] });
    });
    const pressed = performance.now();
    const key = step < 0.7 * count ? 'ArrowRight' : 'ArrowLeft';
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    await changed;
    const committed = performance.now();
    await new Promise(requestAnimationFrame);
    const frameBegan = performance.now();
    await scheduler.postTask(() => undefined, { priority: 'user-blocking' });
    times.push(committed - pressed + performance.now() - frameBegan);
    await new Promise((resolve) => setTimeout(resolve, 120));
  }
  return times.sort((a, b) => a - b);
}

/** Runs in the page. Each move follows as soon as the last is painted, and the wait for the screen's frame counts. */
async function timeMoves(count) {
  const handle = document.querySelector('[data-testid=spectrum] [aria-label^="Shift:"]');
  const { x, y, width, height } = handle.getBoundingClientRect();
  const send = (type, angle) => {
    const [clientX, clientY] = [x + width / 2 + 30 * Math.sin(angle), y + height / 2 + 30 * (1 - Math.cos(angle))];
    handle.dispatchEvent(new MouseEvent(type, { clientX, clientY, view: window, bubbles: true }));
  };
  send('mousedown', 0);
  const times = [];
  for (let move = 1; move <= count; move++) {
    // The label gives the shift of the run that is drawn, not the place of the pointer.
    const redrawn = new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(handle, { attributeFilter: ['aria-label'] });
    });
    const moved = performance.now();
    send('mousemove', move / 4);
    await redrawn;
    await new Promise(requestAnimationFrame);
    await scheduler.postTask(() => undefined, { priority: 'user-blocking' });
    times.push(performance.now() - moved);
  }
  send('mouseup', count / 4);
  return times.sort((a, b) => a - b);
}

/** Opens a run, lets its panels settle, and holds the 95th percentile of what `time` measures to the goal. */
const timed = (time, count, goal) => (name) =>
  withPage(async (page, address) => {
    await page.goto(address + linkTo(name));
    await diagramOf(page).waitFor();
    await page.waitForTimeout(SETTLING_MS);
    const times = await page.evaluate(time, count);
    const [median, p95] = [0.5, 0.95].map((share) => times[Math.ceil(share * count) - 1]);
    return { cells: [name, median.toFixed(1), p95.toFixed(1)], goal: `p95 ≤ ${goal}`, met: p95 <= goal };
  });

export const tables = [
  {
    title: 'Script asked for until the first diagram, workers included',
    columns: ['Files', 'kB gzipped'],
    cases: ['default page'],
    run: () =>
      withPage(async (page, address) => {
        // Each request is held until it is known whether the diagram came before it.
        const requested = new Set();
        await page.context().route('**/*.js', async (route) => {
          const drawn = requested.size > 0 && (await diagramOf(page).count()) > 0;
          if (!drawn) requested.add(new URL(route.request().url()).pathname);
          await route.continue();
        });
        await page.goto(address);
        await diagramOf(page).waitFor();
        await page.context().unrouteAll({ behavior: 'ignoreErrors' });
        const bytes = [...requested].reduce(
          (sum, path) => sum + gzipSync(readFileSync(join(PAGE_FOLDER, path))).length,
          0,
        );
        return { cells: [requested.size, (bytes / 1000).toFixed(1)], goal: '≤ 200', met: bytes <= 200_000 };
      }),
  },
  {
    title: `From a key press until the step is painted (${STEPS} steps, forwards and then back)`,
    columns: ['Run', 'Median ms', 'p95 ms'],
    cases: ['qh, order 12', 'amvw, degree 1000'],
    run: timed(timeSteps, STEPS, 16),
  },
  {
    title: `From a move of the dragged shift until the new run's diagram and spectrum are painted (${MOVES} moves)`,
    columns: ['Run', 'Median ms', 'p95 ms'],
    cases: ['qh, order 12'],
    run: timed(timeMoves, MOVES, 50),
  },
  {
    title: 'The longest main-thread task, from starting a run until its plots are drawn',
    columns: ['Run', 'ms'],
    cases: ['amvw, degree 1000', 'qh, order 200'],
    run: (name) =>
      withPage(async (page, address) => {
        await page.goto(address);
        await diagramOf(page).waitFor();
        await page.waitForTimeout(2000);
        await page.evaluate((hash) => {
          window.tasks = [];
          new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
            type: 'longtask',
          });
          location.hash = hash;
        }, linkTo(name));
        await page.getByText(/showing \d+–\d+ of/).waitFor();
        await page.waitForTimeout(SETTLING_MS);
        const longest = await page.evaluate(() => Math.max(0, ...tasks));
        return { cells: [name, longest || 'under 50'], goal: '≤ 100', met: longest <= 100 };
      }),
  },
];
