import { expect, test } from 'vitest';
import type { MethodState, ShiftRules } from '../../../src/core/methods/method.ts';
import { nextShift, type ShiftRequest } from '../../../src/core/methods/shared/shift-policy.ts';
import { record } from '../../../src/index.ts';

const state: MethodState = { size: 2, exponent: 0, norm: 1 };

/** For a corner whose last entry, the Rayleigh shift, is 3. */
const shiftOf = (rules: ShiftRules<MethodState>, request: Partial<ShiftRequest> = {}) =>
  nextShift(rules, state, {
    options: { shift: 'rayleigh' },
    block: { first: 0, last: 1 },
    corner: [
      [1, 0],
      [1, 0],
      [1, 0],
      [3, 0],
    ],
    coupling: 1,
    sweep: 1,
    idleSweeps: 0,
    ...request,
  });

test('every tenth sweep without a split has an exceptional shift, unless the user chose one', () => {
  const idle = Array.from({ length: 30 }, (_, k) => k);
  expect(idle.filter((idleSweeps) => shiftOf({}, { idleSweeps }).kind === 'exceptional')).toEqual([9, 19, 29]);
  expect(shiftOf({}, { idleSweeps: 9, chosen: 5 })).toEqual({ kind: 'chosen', value: [5, 0] });
});

test('a method adapts its own exceptional shift, and judges the adapted one for a fallback', () => {
  const rules: ShiftRules<MethodState> = {
    exceptional: () => [7, 1],
    adapt: (_state, _context, shift) => ({ ...shift, value: [shift.value[0], 0] }),
    fallback: (_state, _context, value) => `for ${value}`,
  };
  expect(shiftOf(rules, { idleSweeps: 9 })).toEqual({ kind: 'exceptional', value: [7, 0], fallback: 'for 7,0' });
  expect(shiftOf(rules, { chosen: [2, 2] })).toEqual({ kind: 'chosen', value: [2, 0], asked: [2, 2] });
});

test('a hidden split comes before all else', () => {
  const shift = shiftOf({ hiddenSplit: () => 'hidden', stallsAtZero: true }, { idleSweeps: 9 });
  expect(shift).toEqual({ kind: 'none', value: [0, 0], fallback: 'hidden' });
});

test.each([{ shift: 'none' }, { shift: { fixed: 0 } }, { shift: 'rayleigh', safeguards: false }] as const)(
  'no safeguard acts under %j',
  (options) => {
    const rules = { hiddenSplit: () => 'hidden', stallsAtZero: true, fallback: () => 'other' };
    expect(shiftOf(rules, { options, idleSweeps: 9 })).toEqual(shiftOf({}, { options }));
  },
);

test('at a hidden split amvw falls back, but still chases in a sweep whose shift was chosen', () => {
  const fifthShift = (chosenSweeps: number[]) =>
    record(
      { kind: 'polynomial', coefficients: [1, 0, 0, 1, 0, 1e-25] },
      { method: 'amvw', balance: false, interventions: chosenSweeps.map((sweep) => ({ sweep, shift: 100 + sweep })) },
    ).sweeps[4].shift;
  expect(fifthShift([1, 2, 3, 4]).fallback).toMatch(/hide a split/);
  expect(fifthShift([1, 2, 3, 4, 5])).toEqual({ kind: 'none', value: [0, 0], asked: [105, 0] });
});
