import { expect } from 'vitest';

export const stageOf = (page) => page.getByTestId('stage');
export const stepOf = async (page) => Number(await stageOf(page).getAttribute('data-step'));

/** Waits until what `read` returns has settled on the expected value. */
export const eventually = (read) => expect.poll(read, { timeout: 15_000 });

/** Presses a key that steps, and waits for the new picture. */
export async function press(page, key) {
  const before = await stepOf(page);
  await page.keyboard.press(key);
  await eventually(() => stepOf(page)).not.toBe(before);
}

async function openSheet(page, title, opener) {
  const sheet = page.getByRole('region', { name: title, exact: true });
  if (!(await sheet.isVisible())) await page.getByRole('button', { name: opener, exact: true }).click();
  return sheet;
}

/** Opens the sheet with the examples, their sizes and the box for one's own problem. */
export const openInput = (page) => openSheet(page, 'Problem', 'Paste your own…');

export const openOptions = (page) => openSheet(page, 'Options', 'Options');

export async function closeSheet(page) {
  const done = page.getByTestId('run-line').getByRole('button', { name: 'Done' });
  if (await done.isVisible()) await done.click();
}

/** A tab of the side card: Inside this step, Listing, Inspect or Debug. */
export async function openTab(page, name) {
  await closeSheet(page);
  await page.getByRole('tab', { name, exact: true }).click();
  return page.getByRole('tabpanel', { name, exact: true });
}

/** One of the debugger's tools, such as Breakpoints. */
export async function openTool(page, name) {
  await openTab(page, 'Debug');
  return openTab(page, name);
}

/** Pastes outside any field, as a visitor may. The sheet that shows how the text was read stays open. */
export async function paste(page, text) {
  await page.getByTestId('run-line').waitFor();
  await page.evaluate((given) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', given);
    document.activeElement?.blur();
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await page.getByTestId('preview').locator('p').first().waitFor();
  await page.evaluate(() => document.activeElement?.blur());
}
