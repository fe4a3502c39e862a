import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { openInput, openOptions, openTab, openTool, press, stageOf } from './support/chase.ts';
import { openPage } from './support/open-page.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Runs in the page. A wide table may scroll inside its own box. */
function cutOff() {
  const scrolls = (element) =>
    element && (/auto|scroll|hidden/.test(getComputedStyle(element).overflowX) || scrolls(element.parentElement));
  const outside = [...document.querySelectorAll('body *')].filter(
    (element) =>
      !element.closest('svg *, .katex') &&
      element.getBoundingClientRect().right > innerWidth + 1 &&
      !scrolls(element.parentElement),
  );
  return outside.slice(0, 3).map((element) => element.outerHTML.slice(0, 100));
}

async function violations(part, options) {
  const { violations } = await part.evaluate(
    (element, given) => axe.run(element, { ...given, resultTypes: ['violations'] }),
    options,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary.slice(0, 260)}`),
  );
}

/** Axe is slow, so it is given only the `part` that is new, if the rest has been audited. */
async function audit(page, view, part) {
  const scope = part ?? page.locator('html');
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(AXE);
  expect.soft(await violations(scope, {}), `${view}, light`).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect
    .soft(await violations(scope, { runOnly: ['color-contrast', 'link-in-text-block'] }), `${view}, dark`)
    .toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  for (const width of part ? [390, 1440] : [390, 800, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await expect.poll(() => page.evaluate(cutOff), { timeout: 3000, message: `${view} at ${width}` }).toEqual([]);
  }
}

const click = (page, name) => page.getByRole('button', { name }).first().click();
const open = (hash) => openPage({ hash, reducedMotion: 'reduce' });

async function openChase() {
  const page = await open();
  await page.getByTestId('rank-map').getByTestId('legend').waitFor();
  return page;
}

it('the Chase page and its tools pass axe, fit a phone, and announce steps', async () => {
  const page = await openChase();
  await press(page, 'ArrowRight');
  expect(await page.getByTestId('narration').getAttribute('aria-live')).toBe('polite');
  for (const [k, tool] of ['Breakpoints', 'Monitors', 'Intervene', 'Check my code'].entries()) {
    await (await openTool(page, tool)).locator('> *').first().waitFor();
    await audit(page, tool, k > 0 ? page.getByTestId('side-card') : undefined);
  }
});

it('so do its sheets and dialogs', async () => {
  const page = await openChase();
  await (await openTab(page, 'Inspect')).getByRole('combobox').waitFor();
  await page.getByRole('button', { name: 'Enlarge panel 2' }).click();
  await page.getByLabel('Iteration').selectOption('amvw');
  await page.getByRole('alert').waitFor();
  await openOptions(page);
  await audit(page, 'options, a refusal and an enlarged panel');
  await click(page, 'Undo the change');
  await click(page, 'Shrink panel 2');
  await audit(page, 'the input', await openInput(page));

  for (const name of ['Search…', 'Edit…', 'Export']) {
    await page.getByRole('button', { name, exact: true }).press('Enter');
    await page.getByRole('dialog').waitFor();
    await audit(page, name, page.getByRole('dialog'));
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }
});

it('so do the other pages', async () => {
  const page = await open();
  const go = (name) => page.getByRole('link', { name }).press('Enter');
  await go('Compare');
  await page.getByRole('table').first().waitFor();
  await audit(page, 'compare');
  await go('Sandbox');
  await click(page, 'One QH sweep');
  await audit(page, 'sandbox');
  await go('Lessons');
  await page.getByRole('heading', { name: 'Glossary' }).waitFor();
  await audit(page, 'lessons');
  await page.locator('main li button').first().press('Enter');
  await stageOf(page).locator('svg').waitFor();
  await page.locator('article fieldset > button').first().press('Enter');
  await audit(page, 'a lesson');
  await go('Experiments');
  await page.getByRole('button', { name: 'Run', exact: true }).press('Enter');
  await page.getByRole('table').first().waitFor();
  await audit(page, 'experiments');
  await page.goto('/?embed');
  await stageOf(page).waitFor();
  await audit(page, 'embedded');
});
