import { expect } from 'vitest';

/** Runs an experiment at its quick size, checks what the page relies on, and gives its columns by header. */
export function quickRun(experiments, id, seed = 1) {
  const shares = [];
  const { tables, verdicts } = experiments.find((e) => e.id === id).run({ size: 'quick', seed }, (s) => shares.push(s));
  expect(shares).toEqual([...shares].sort((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  for (const { columns, rows, plots = [] } of tables) {
    for (const row of rows) expect(row).toHaveLength(columns.length);
    expect(rows.flat().filter((cell) => typeof cell === 'number' && !Number.isFinite(cell))).toEqual([]);
    for (const { x, y } of plots) expect(columns).toEqual(expect.arrayContaining([x, ...y]));
  }
  const column = (header, occurrence = 0) => {
    const { columns, rows } = tables.filter((table) => table.columns.includes(header))[occurrence];
    return rows.map((row) => row[columns.indexOf(header)]);
  };
  return {
    column,
    largest: (header, occurrence = 0) => Math.max(...column(header, occurrence)),
    agreements: verdicts.map((v) => v.agreement),
  };
}
