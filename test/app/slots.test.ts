import { expect, it } from 'vitest';
import { fillSlots, readSlots, swapSlots } from '../../src/app/pages/chase/slots.ts';

const USUAL = ['maps', 'convergence', 'plane'];
const KNOWN = [...USUAL, 'ritz'];

it('reads three different panels from a link, and the usual ones from anything else', () => {
  expect(readSlots('ritz,maps,plane', KNOWN)).toEqual(['ritz', 'maps', 'plane']);
  for (const setting of [undefined, '', 'maps,maps,plane', 'maps,plane,other', KNOWN.join()])
    expect(readSlots(setting, KNOWN)).toEqual(USUAL);
});

it('gives the slot of a panel that does not apply to a usual one, or closes it', () => {
  expect(fillSlots(['ritz', 'maps', 'plane'], USUAL)).toEqual(['convergence', 'maps', 'plane']);
  expect(fillSlots(USUAL, ['maps'])).toEqual(['maps']);
});

it('never shows a panel twice', () => {
  expect(swapSlots(USUAL, 'maps', 'plane')).toEqual(['plane', 'convergence', 'maps']);
  expect(swapSlots(USUAL, 'maps', 'ritz')).toEqual(['ritz', 'convergence', 'plane']);
});
