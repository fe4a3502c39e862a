import { expect, test } from 'vitest';
import { keyed, option, type Syntax, word } from '../../src/core/methods/option-forms.ts';
import { SCALARS } from '../../src/core/methods/option-values.ts';
import { OPTION_NAMES, OPTIONS, validateOptions } from '../../src/core/methods/options.ts';
import { readOption } from '../../src/formats/option-text.ts';

test.each(OPTION_NAMES)('%s accepts its default and each entry of its menu, and reads back what it writes', (name) => {
  const { forms, default: usual } = OPTIONS[name];
  expect(validateOptions({ [name]: usual })[name]).toEqual(usual);
  expect(() => validateOptions({ [name]: null })).toThrow(`The option ${name} must be`);
  for (const { id, initial, field } of forms) {
    if (!initial) continue;
    const value = initial(3);
    expect(validateOptions({ [name]: value })).toEqual({ [name]: value });
    expect(readOption(OPTIONS[name], field ? field.write(value) : id)).toEqual(value);
  }
});

test.each([
  ['count', '', 'It must be a whole number, 1 or more.'],
  ['misfits', '17', 'It must be a whole number from 1 to 16.'],
  ['beta', 'middle', 'It must be one of last, first, a finite number or a list of one or more finite numbers.'],
  ['shift', 'd + x', '1,000 characters or none. Line 1, column 5: x has no value.'],
  ['shift', '2d+1', 'Write 2e+1 for the number, or 2*d+1 for the formula.'],
  ['shift', '0.5d-1+i', 'Write 0.5e-1+i for the number, or 0.5*d-1+i for the formula.'],
  ['poles', '1, infinite', 'column 4'],
  ['interventions', '[{', 'It must be JSON.'],
] as const)('%s does not take "%s"', (name, text, message) => {
  expect(() => readOption(OPTIONS[name], text)).toThrow(message);
});

test('a list of poles takes every word for infinity, and reads back what it writes', () => {
  const poles = ['infinity', 0, 'infinity', [1, -2], 'infinity', 'infinity', 1];
  expect(readOption(OPTIONS.poles, '[inf,0; Infinity 1-2i, ∞ -Inf 1]')).toEqual(poles);
  expect(readOption(OPTIONS.poles, OPTIONS.poles.forms[0].field?.write(poles) ?? '')).toEqual(poles);
  for (const bad of [[], ['inf'], [Number.POSITIVE_INFINITY]])
    expect(() => validateOptions({ poles: bad })).toThrow('one or more poles');
});

test('validation copies, and refuses a key too many', () => {
  const diagonal = { entries: [1, [2, 3]] };
  const copy = validateOptions({ diagonal });
  diagonal.entries.pop();
  expect(copy).toEqual({ diagonal: { entries: [1, [2, 3]] } });
  expect(() => validateOptions({ shift: { fixed: 1, other: 2 } })).toThrow(/shift must be/);
});

test('a word is read before any free text, and other forms in their order', () => {
  const anyText: Syntax<string> = {
    expected: 'text',
    accept: (value) => (typeof value === 'string' ? value : undefined),
    read: (text) => text,
    write: (text) => text,
  };
  const declaration = option({
    help: '',
    forms: [
      keyed('list', SCALARS, { label: '', field: '', initial: () => [] }),
      keyed('text', anyText, { label: '', field: '', initial: () => '' }),
      word('none'),
    ],
  });
  expect(['none', '1,2', 'd + abs(c)'].map((text) => readOption(declaration, text))).toEqual([
    'none',
    { list: [1, 2] },
    { text: 'd + abs(c)' },
  ]);
});

test.each([
  ['shift', '2d+01', { fixed: 20 }],
  ['shift', '1.5d0', { fixed: 1.5 }],
  ['shift', '2D+1', { fixed: 20 }],
  ['shift', '2d+c', { formula: '2d+c' }],
  ['shift', '2d+1-c', { formula: '2d+1-c' }],
  ['shift', '2*d+1', { formula: '2*d+1' }],
  ['beta', '2d+1', { fixed: 20 }],
] as const)('%s has only one reading of "%s"', (name, text, value) => {
  expect(readOption(OPTIONS[name], text)).toEqual(value);
});
