import type { Problem } from '../../../core/problems/problem.ts';
import type { Cursor } from '../shared/cursor.ts';
import { problemOfGrid, type Row, rectangleOf } from '../shared/grid.ts';
import { optionOf, readingOf, setOf } from '../shared/variable-sets.ts';

/** From the start of its heading, and from the start of its value, to the next heading. */
export interface Section {
  name: string;
  start: number;
  body: number;
}

const MAX_VARIABLES = 2001;

/** Several printed or saved variables make a problem together, or else the user picks one. */
export function readWorkspace(cursor: Cursor, sections: Section[], readValue: (cursor: Cursor) => Row[]): Problem {
  const { text, report } = cursor;
  if (sections.length > MAX_VARIABLES)
    throw cursor.error(`There are too many variables: the limit is ${MAX_VARIABLES}.`);
  const readSection = (k: number): Row[] => {
    cursor.text = text.slice(0, sections[k + 1]?.start);
    cursor.offset = sections[k].body;
    if (sections.length > 1) cursor.variable = sections[k].name;
    return readValue(cursor);
  };
  if (sections.length === 1) return problemOfGrid(cursor, readSection(0));
  const names = sections.map(({ name }) => name);
  const distinct = new Set(names).size === names.length;
  const set = distinct ? setOf(names) : undefined;
  const keys = distinct ? names : names.map((name, k) => `${name} (${k + 1})`);
  const [together, label] = optionOf(names);
  const menu = Object.fromEntries([...(set ? [[together, label]] : []), ...keys.map((key) => [key, key])]);
  const chosen = set && !set.isPair ? together : report.choose('variable', 'Variable', menu, set && together);
  if (set && chosen === together) {
    report.powersAreExplicit = true;
    report.note(`The variables were read as ${readingOf(set, names)}.`);
    let room = 2 ** 24;
    const values = names.map((name, k) => {
      const rows = rectangleOf(cursor, readSection(k));
      room -= rows.length * (rows[0]?.length ?? 0);
      if (room < 0 || !rows[0]?.length) throw cursor.error(room < 0 ? 'The variables are too large.' : 'It is empty.');
      return [name, rows];
    });
    return set.build(Object.fromEntries(values));
  }
  if (chosen === undefined) {
    throw cursor.error(
      `A second variable starts here. Choose one of ${keys.slice(0, 12).join(', ')}.`,
      sections[1].start,
    );
  }
  return problemOfGrid(cursor, readSection(keys.indexOf(chosen)));
}
