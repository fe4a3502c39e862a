import { diagramOf, linkTo, withPage } from '../browser.mjs';

const MINUTES = Number(process.env.EIGENCHASE_MINUTES ?? 10);
const SAMPLES = 5;
const MAX_GROWTH = 1.1;

const megabytesOf = (page) =>
  page.evaluate(async () => (await performance.measureUserAgentSpecificMemory()).bytes / 1e6);

export const tables = [
  {
    title: `Memory of the page and its workers, after collecting garbage, in ${MINUTES} minutes of play at top speed`,
    columns: ['Run', 'Steps', `MB after each ${MINUTES / SAMPLES} minutes`],
    cases: ['amvw, degree 1000'],
    run: (name) =>
      withPage(async (page, address) => {
        const step = async () => Number(await page.getByTestId('stage').getAttribute('data-step'));
        await page.goto(address + linkTo(name));
        await diagramOf(page).waitFor();
        const first = await step();
        for (const key of [...'++++++++', 'Space']) await page.keyboard.press(key);
        const sizes = [];
        for (let sample = 0; sample < SAMPLES; sample++) {
          await page.waitForTimeout((60_000 * MINUTES) / SAMPLES);
          sizes.push(await megabytesOf(page));
        }
        const steps = (await step()) - first;
        return {
          cells: [name, steps, sizes.map((size) => size.toFixed(1)).join(', ')],
          goal: 'under 10% growth',
          met: steps > 0 && sizes.at(-1) < MAX_GROWTH * sizes[0],
        };
      }),
  },
];
