import { expect, it } from 'vitest';
import { encodePageLink } from '../../src/formats/link.ts';
import { LESSONS } from '../../src/lessons/registry.ts';
import { openPage, visit } from './support/open-page.ts';

const isDrawn = ({ title, plots }): boolean =>
  document.querySelector('article h2')?.textContent === title &&
  document.querySelector('[data-testid=stage] svg') !== null &&
  document.querySelectorAll('[data-testid=stop-panels] :is([role=figure], [data-kind], table)').length >= plots;

/** Runs in the page, and lists what an audience could not see or read. */
function faultsOfSlide(): string[] {
  const faults = new Set<string>();
  const root = document.documentElement;
  if (root.scrollHeight > innerHeight || root.scrollWidth > innerWidth) faults.add('the page scrolls');
  for (const part of document.querySelectorAll('article, [data-testid=narration], main svg[role], main button')) {
    if (!part.checkVisibility()) continue;
    const { top, right, bottom, left } = part.getBoundingClientRect();
    const name = part.getAttribute('aria-label') ?? part.textContent.slice(0, 20);
    for (let box = part.parentElement; box; box = box.parentElement) {
      if (box !== root && !box.matches('.card') && getComputedStyle(box).overflow === 'visible') continue;
      const edge = box.getBoundingClientRect();
      if (Math.max(edge.top - top, right - edge.right, bottom - edge.bottom, edge.left - left) > 1)
        faults.add(`“${name}” is cut off`);
    }
  }
  // Sub- and superscripts are left out.
  for (const text of document.querySelectorAll('main :is(text, p, h2, button)')) {
    if (!text.textContent.trim() || text.getBoundingClientRect().width === 0) continue;
    const scale = text instanceof SVGTextElement ? Math.hypot(text.getScreenCTM().c, text.getScreenCTM().d) : 1;
    const size = Number.parseFloat(getComputedStyle(text).fontSize) * scale;
    if (size < 8.99) faults.add(`type of ${size.toFixed(1)} px`);
  }
  return [...faults];
}

it('every stop fits a presentation at 1024 × 768, in type of 9 px or more', { timeout: 240_000 }, async () => {
  const page = await openPage({
    hash: 'v=1&page=lessons',
    viewport: { width: 1024, height: 768 },
    reducedMotion: 'reduce',
  });
  await page.getByRole('button', { name: 'Present' }).click();
  for (const [i, { id, stops }] of LESSONS.entries()) {
    for (const [k, { id: stop, title, panels }] of stops.entries()) {
      await visit(page, encodePageLink({ page: 'lessons', state: { lesson: id, stop } }));
      await page.waitForFunction(isDrawn, { title, plots: panels?.length ?? 0 });
      // The diagram is laid out again once its room is known.
      await expect
        .poll(() => page.evaluate(faultsOfSlide), { message: `stop ${i + 1}.${k + 1}`, timeout: 5000 })
        .toEqual([]);
    }
  }
});
