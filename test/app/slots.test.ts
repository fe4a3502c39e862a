import { expect, it } from 'vitest';
import { fillSlots, readSlots, swapSlots } from '../../src/app/pages/chase/slots.ts';

const USUAL = ['maps', 'convergence', 'spectrum'];
const KNOWN = [...USUAL, 'ritz'];

it('reads three different panels from a link, and the usual ones from anything else', () => {
  expect(readSlots('ritz,maps,spectrum', KNOWN)).toEqual(['ritz', 'maps', 'spectrum']);
  for (const setting of [undefined, '', 'maps,maps,spectrum', 'maps,spectrum,other', KNOWN.join()])
    expect(readSlots(setting, KNOWN)).toEqual(USUAL);
});

it('gives the slot of a panel that does not apply to a usual one, or closes it', () => {
  expect(fillSlots(['ritz', 'maps', 'spectrum'], USUAL)).toEqual(['convergence', 'maps', 'spectrum']);
  expect(fillSlots(USUAL, ['maps'])).toEqual(['maps']);
});

it('never shows a panel twice', () => {
  expect(swapSlots(USUAL, 'maps', 'spectrum')).toEqual(['spectrum', 'convergence', 'maps']);
  expect(swapSlots(USUAL, 'maps', 'ritz')).toEqual(['ritz', 'convergence', 'spectrum']);
});
