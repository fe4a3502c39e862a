import { adjoint, fromRows, type Rows, toRows, transpose } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { blank, type Cursor } from './cursor.ts';
import { readMatlabLiteral } from './dialects/matlab.ts';
import { numpy, readNumpyLiteral } from './dialects/numpy.ts';
import { rectangleOf } from './grid.ts';
import { expectEnd } from './mistakes.ts';
import { NAME } from './preamble.ts';
import { readScalar } from './scalar.ts';
import { VARIABLE_SETS, type VariableSet, type Variables } from './variable-sets.ts';

interface Assignment {
  name: string;
  /** Where the statement starts, where its name does, and where its value does. */
  start: number;
  nameOffset: number;
  valueOffset: number;
}

const COMMENT = /[%#][^\n]*/g;
const STATEMENT = new RegExp(String.raw`(?<=^|[;,\n\])])([ \t]*(?:>>>? )?)(?!dtype\b)(${NAME.source}) *=`, 'gu');
const MAX_NAMES_SHOWN = 6;

const withoutComments = (text: string): string => text.replace(COMMENT, blank);

/** None, unless the cursor is at the first of them. */
export function findAssignments(cursor: Cursor): Assignment[] {
  const { offset, text } = cursor;
  if (!cursor.peek(NAME)) return [];
  const found = Array.from(withoutComments(text.slice(offset)).matchAll(STATEMENT), (match) => {
    const [whole, lead, name] = match;
    const start = offset + match.index;
    return { name, start, nameOffset: start + lead.length, valueOffset: start + whole.length };
  });
  return found[0]?.start === offset ? found : [];
}

function chooseSet(cursor: Cursor, assignments: Assignment[]): VariableSet {
  const names = new Set<string>();
  for (const { name, nameOffset } of assignments) {
    if (names.has(name)) throw cursor.error(`${name} is given twice.`, nameOffset);
    names.add(name);
  }
  const key = [...names].sort().join(' ');
  const set = VARIABLE_SETS.find((candidate) => candidate.names.test(key));
  if (set) return set;
  const shown = [...names].slice(0, MAX_NAMES_SHOWN).join(', ') + (names.size > MAX_NAMES_SHOWN ? ', …' : '');
  const known = VARIABLE_SETS.map(({ description }) => description).join(', or ');
  throw cursor.error(
    `The variables ${shown} do not make a problem. Give one matrix, or ${known}.`,
    assignments[1].nameOffset,
  );
}

function readValue(cursor: Cursor): Rows {
  cursor.skipWhitespace();
  const isNumpy = numpy.recognises(cursor);
  if (!isNumpy && cursor.next !== '[') return [[readScalar(cursor, { looseSign: 'joins', sums: true })]];
  const rows = rectangleOf(cursor, isNumpy ? readNumpyLiteral(cursor) : readMatlabLiteral(cursor));
  const mark = cursor.take(/\.?'|\.T\b/y);
  return mark ? toRows((mark === "'" ? adjoint : transpose)(fromRows(rows))) : rows;
}

/** Several named values, each in MATLAB or NumPy syntax. Their names say what problem they make. */
export function readAssignments(cursor: Cursor, assignments: Assignment[]): Problem {
  cursor.report.format = 'Named variables';
  cursor.report.powersAreExplicit = true;
  const set = chooseSet(cursor, assignments);
  cursor.report.note(`The variables were read as ${set.description}.`);
  const text = withoutComments(cursor.text);
  const variables: Variables = {};
  assignments.forEach(({ name, valueOffset }, k) => {
    cursor.text = text.slice(0, assignments[k + 1]?.start);
    cursor.offset = valueOffset;
    cursor.variable = name;
    variables[name] = readValue(cursor);
    expectEnd(cursor);
  });
  cursor.variable = undefined;
  cursor.report.format = 'Named variables';
  try {
    return set.build(variables);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [firstWord] = error.message.split(/[ ,]/);
    const culprit = assignments.find(({ name }) => name === firstWord) ?? assignments[0];
    throw cursor.error(error.message, culprit.nameOffset);
  }
}
