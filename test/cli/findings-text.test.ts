import { expect, test } from 'vitest';
import { REPORT_WRITERS } from '../../src/cli/shared/findings-text.ts';

const rows = [
  ['a, b', 1.23456e-15],
  ['c', undefined],
  ['d', Infinity],
];
const outcome = {
  ...{ id: 'x', title: 'X', paper: 'P', summary: 'S', size: 'quick', seed: 1 },
  verdicts: [{ claim: 'Small', measured: 'Large', agreement: 'differs' }],
  tables: [{ title: 'T', columns: ['Case', 'Error'], rows }],
};

test('text rounds and aligns, while CSV and JSON lose nothing', () => {
  expect(REPORT_WRITERS.text(outcome)).toContain(
    'differs\n\nT\nCase     Error\na, b  1.23e−15\nc            –\nd     Infinity\n',
  );
  expect(REPORT_WRITERS.csv(outcome)).toBe('T\nCase,Error\n"a, b",1.23456e-15\nc,\nd,Infinity\n');
  expect(JSON.parse(REPORT_WRITERS.json(outcome)).tables[0].rows).toEqual([rows[0], ['c', null], ['d', 'Infinity']]);
});
