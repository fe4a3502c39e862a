import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Declaration } from '../../core/methods/option-forms.ts';
import { OPTION_NAMES, OPTIONS, type Options, validateOptions } from '../../core/methods/options.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { expectedText, hyphenated, readOption } from '../../formats/option-text.ts';

export const wholeNumber =
  (least: number, most = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };

function flagOf(name: string, declaration: Declaration<unknown>): Option {
  const { help, default: usual } = declaration;
  const flag = hyphenated(name);
  if (typeof usual === 'boolean') return new Option(`--${usual ? 'no-' : ''}${flag}`, help);
  const description = `${help}; VALUE is ${expectedText(declaration)}${usual === undefined ? '' : ` (default: ${usual})`}`;
  return new Option(`--${flag} <VALUE>`, description).argParser((text) => {
    try {
      return readOption(declaration, text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

export function addRunFlags(command: Command): Command {
  for (const name of OPTION_NAMES) command.addOption(flagOf(name, OPTIONS[name]).helpGroup('Options of the run:'));
  return command;
}

/** Only what the user gave, so that the library's defaults stay the only ones. */
export function runOptionsOf(command: Command): Options {
  const given = OPTION_NAMES.filter((name) => command.getOptionValueSource(name) === 'cli');
  return validateOptions(Object.fromEntries(given.map((name) => [name, command.getOptionValue(name)])));
}
