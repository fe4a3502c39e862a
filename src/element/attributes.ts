import { type Declaration, eitherOf } from '../core/methods/option-forms.ts';
import { OPTION_NAMES, OPTIONS, type Options } from '../core/methods/options.ts';
import { InputError } from '../core/problems/input-error.ts';
import { MARKS } from '../formats/marks.ts';
import { hyphenated, readOption } from '../formats/option-text.ts';
import { sourceOf, specOf } from '../react/public/spec.ts';
import { messageOf } from '../viewer/wording.ts';
import { type Description, PANEL_NAMES, type PanelName } from './description.ts';

const compareAttribute = (name: string): string => (name === 'method' ? 'compare' : `compare-${hyphenated(name)}`);

export const ATTRIBUTES = [
  ...['problem', 'example', 'size', 'seed', 'panels', 'step', 'steps', 'marks', 'theme'],
  ...OPTION_NAMES.map(hyphenated),
  ...OPTION_NAMES.map(compareAttribute),
];

const oneOf =
  <Word extends string>(words: readonly Word[]) =>
  (text: string): Word => {
    // As elsewhere in HTML, the case of a keyword does not matter.
    const word = text.toLowerCase() as Word;
    if (!words.includes(word)) throw new InputError(`It must be ${eitherOf([...words])}.`);
    return word;
  };

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InputError('It must be a whole number, 0 or more.');
  return Number(text);
}

function stepRange(text: string): [number, number] {
  const [, first, last] = /^(\d{1,15})\s*[-–]\s*(\d{0,15})$/.exec(text) ?? [];
  const range: [number, number] = [Number(first), last ? Number(last) : Number.POSITIVE_INFINITY];
  if (!(range[0] <= range[1])) throw new InputError('It must be the first step and then the last, such as 5-40.');
  return range;
}

function panelNames(text: string): PanelName[] {
  const words = text.replace(/\bmaps\b/, 'magnitude rank').match(/[^\s,]+/g) ?? [];
  const unknown = words.find((word) => !PANEL_NAMES.includes(word as PanelName));
  if (unknown) throw new InputError(`There is no panel "${unknown}". The panels are ${PANEL_NAMES.join(', ')}.`);
  return [...new Set(words as PanelName[])];
}

/** As elsewhere in HTML, an empty attribute turns a switch on. */
const optionValue =
  (declaration: Declaration<unknown>) =>
  (text: string): unknown =>
    typeof declaration.default === 'boolean'
      ? oneOf(['true', 'false'])(text || 'true') === 'true'
      : readOption(declaration, text);

/** Without the page's indentation and blank lines, so that a mistake's line and column are the problem's own. */
function ownText({ textContent }: Element): string | undefined {
  const lines = (textContent ?? '')
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n') || undefined;
}

/** Throws an InputError that names the attribute at fault. */
export function readAttributes(element: Element): Description {
  function read<Value>(name: string, reader: (text: string) => Value): Value | undefined {
    const text = element.getAttribute(name);
    try {
      return text === null ? undefined : reader(text.trim());
    } catch (error) {
      throw new InputError(`The attribute ${name}="${text}" is not valid. ${messageOf(error)}`);
    }
  }
  const optionsOf = (attribute: (name: string) => string): Options =>
    Object.fromEntries(
      OPTION_NAMES.map((name) => [name, read(attribute(name), optionValue(OPTIONS[name]))]).filter(
        ([, value]) => value !== undefined,
      ),
    );

  const example = read('example', String);
  const problem = element.getAttribute('problem') ?? (example === undefined ? ownText(element) : undefined);
  const source = sourceOf({ problem, example, size: read('size', wholeNumber), seed: read('seed', wholeNumber) });
  const alone = read('compare', String) === 'none';
  const differences = alone ? {} : optionsOf(compareAttribute);
  const compares = Object.keys(differences).length > 0;
  return {
    spec: specOf(source, optionsOf(hyphenated)),
    reference: compares ? differences : alone ? 'none' : undefined,
    panels: read('panels', panelNames) ?? (compares ? ['convergence'] : []),
    defaultStep: read('step', wholeNumber),
    steps: read('steps', stepRange),
    marks: read('marks', oneOf(MARKS)),
    theme: read('theme', oneOf(['light', 'dark'] as const)),
  };
}
