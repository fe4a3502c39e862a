import { readWorkspace } from '../printed/workspace.ts';
import type { Dialect } from '../shared/dialect.ts';
import { setOf } from '../shared/variable-sets.ts';
import { table } from './table.ts';

/** A name alone on its line, but for a comment's mark and the empty cells beside it. */
const HEADING = /^[ \t]{0,8}(?:[#%] ?)?"?([A-Za-z]\d{0,3}):?"?[,;\t ]*$/gm;
const NUMBERS = /^[ \t"(]{0,80}[-+.\d]/m;
/** A sign of code or of a print-out, outside a comment. */
const CODE = /^(?!"?sep=)[^#%\n=[{<]*[=[{<]/im;

const headingsOf = (text: string): RegExpExecArray[] => [...text.matchAll(HEADING)];

/** Tables one below the other, each under its name, such as the A and B of a pencil in one sheet. */
export const namedTables: Dialect = {
  recognises({ text }) {
    const headings = headingsOf(text);
    if (headings.length < 2 || CODE.test(text) || text.search(NUMBERS) < headings[0].index) return false;
    return setOf(headings.map(([, name]) => name))?.ofMatrices === true;
  },

  read(cursor) {
    const sections = headingsOf(cursor.text).map(({ 0: line, 1: name, index }) => ({
      name,
      start: index,
      body: index + line.length + 1,
    }));
    return readWorkspace(cursor, sections, () => {
      const { offset } = cursor;
      const problem = table.read(cursor);
      if (problem.kind !== 'matrix') throw cursor.error('This table is not a square matrix.', offset);
      return problem.rows.map((entries) => ({ offset, entries }));
    });
  },
};
