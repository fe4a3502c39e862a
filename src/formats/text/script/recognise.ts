import type { Cursor } from '../shared/cursor.ts';
import { PROMPTED_LINE } from '../shared/prompts.ts';
import { CONSTRUCTORS } from './evaluation/constructors.ts';
import { SOLVER_CALL } from './solver-calls.ts';
import { hasCommandAfterDisplay } from './statements.ts';

const SAMPLE_LENGTH = 20_000;

/** The two ends of the text, without comments. Marks are looked for here, so that a long text costs no more. */
export function sampleOf({ text, offset }: Cursor): string {
  const rest = text.slice(offset).trim();
  const ends =
    rest.length > 2 * SAMPLE_LENGTH ? `${rest.slice(0, SAMPLE_LENGTH)}\n${rest.slice(-SAMPLE_LENGTH)}` : rest;
  return ends
    .replace(/[ \t]+/g, ' ')
    .replace(/\s*\n\s*/g, '\n')
    .replace(/%\*%|(?:[#%]|(?<=[;,{\n] ?)\/\/)[^\n]*|\/\*[^*]*\*\/|\(\*[^*]*\*\)/g, (found) =>
      found === '%*%' ? found : '',
    )
    .trim();
}

const BEGINS_WITH_DATA =
  /^(?:>>>? ?)?(?:[\p{L}_][\p{L}\d_.]* ?=\s*)?(?:\[|\{\s*[-+{(.\d]|\(\s*\(.*,|\([^()]*,[^()]*\)[ ;]*$)/u;
const LITERAL = /\[\s*[-+]?[.\d([{]|[=(:]\s*\[|(?<![\w^}])\{\s*[-+{(.\dA-Z\\]|= ?\([^()]*,/;
const CALL = new RegExp(
  String.raw`\b(?:${Object.keys(CONSTRUCTORS)
    .filter((name) => name.length > 1)
    .join('|')})[([]|\bc\([^)]*[,:]`,
  'i',
);
const TWO_STATEMENTS =
  /(?:=|<-|\bsyms |\bimport |\bclc\b|\bclear\b)[^\n;,]{0,2000}[\n;,]\s*(?:>>>? )?\p{L}[\p{L}\d_.()]{0,63} ?(?:=(?!=)|<-)/u;
const RANGE = /^(?:\w+ ?(?:=|<-) ?)-?[\d.]+:-?[\d.]+/;
/** Such as `magic(4)`, which no table or formula is. */
const LONE_CALL = /^(?:\w+ ?= ?)?(?!sqrt)[a-z][\w.]{2,60}\([-\d., ]*\);?$/i;
const COMMA_INITIALIZER = /(?:^|; ?)\w+ ?<<\s?[-+.\d]/m;

const NUMBER = String.raw`"?\(?[-+]?\.?\d[-+\d.eEdDij/]{0,60}\)?"?`;
const TABLE_ROW = new RegExp(`(?:^|[,;|] ?|(?:^| )${NUMBER} )${NUMBER}[ ,;|]{0,40}$`);

/** Whether some line is a row of numbers that is in no bracket and no statement. */
function hasBareRow(sample: string): boolean {
  let [depth, goesOn] = [0, false];
  for (const line of sample.split('\n')) {
    if (depth === 0 && !goesOn && !/[=[{]|\p{L}\(|<[-<]/u.test(line) && TABLE_ROW.test(line.slice(-200))) return true;
    depth += line.replace(/[^[({]/g, '').length - line.replace(/[^\])}]/g, '').length;
    goesOn = /(?:\.\.\.|[+*\\])$/.test(line);
  }
  return false;
}

/** Whether the text is code, and not a table or a formula. */
export function isScript(sample: string): boolean {
  if ([BEGINS_WITH_DATA, LONE_CALL, COMMA_INITIALIZER].some((mark) => mark.test(sample))) return true;
  const hasCode = [LITERAL, CALL, SOLVER_CALL, TWO_STATEMENTS, RANGE].some((mark) => mark.test(sample));
  return hasCode && !hasBareRow(sample);
}

/** Whether commands say what is meant, so that what a console printed among them is not simply the data. */
export function isSession(sample: string): boolean {
  if (!PROMPTED_LINE.test(sample)) {
    if (hasCommandAfterDisplay(sample)) return true;
    const ask = sample.search(SOLVER_CALL);
    return ask >= 0 && LITERAL.test(sample) && isScript(sample.slice(0, `${sample}\n`.indexOf('\n', ask)));
  }
  const lines = sample.split('\n');
  const isCommand = (line: string): boolean =>
    PROMPTED_LINE.test(line) && line.replace(PROMPTED_LINE, '').trim() !== '';
  const firstResult = lines.findIndex((line) => !PROMPTED_LINE.test(line) && /\d/.test(line));
  return SOLVER_CALL.test(sample) || (firstResult >= 0 && lines.slice(firstResult).some(isCommand));
}
