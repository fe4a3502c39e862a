import { type Command, InvalidArgumentError, Option } from 'commander';
import { METHOD_IDS, type Options, validateOptions } from '../core/methods/options.ts';
import { InputError } from '../core/problems/input-error.ts';
import { parseScalar, parseScalars } from '../formats/parse.ts';

interface Flag<Value> {
  /** Its long name must be the option's name in kebab case. */
  usage: string;
  help: string;
  /** Absent for a switch. */
  read?: (text: string) => Value;
}

export const wholeNumber =
  (least: number, most = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };

/** Reads one of some names or, failing that, what `otherwise` reads. */
function named<const Name extends string, Other = never>(
  names: readonly Name[],
  otherwise?: { what: string; read: (text: string) => Other },
): (text: string) => Name | Other {
  const expected = `It must be one of ${names.join(', ')}${otherwise ? `, or ${otherwise.what}` : ''}.`;
  return (text) => {
    const name = names.find((candidate) => candidate === text);
    if (name !== undefined) return name;
    try {
      if (otherwise) return otherwise.read(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    throw new InvalidArgumentError(expected);
  };
}

function readJson(text: string): Options['interventions'] {
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError('It must be JSON.');
  }
}

const FIXED = { what: 'a number such as 1-2i', read: (text: string) => ({ fixed: parseScalar(text) }) };

const POLES = {
  what: 'numbers such as 0.5 or 1,2,3i',
  read(text: string) {
    const entries = parseScalars(text);
    return entries.length === 1 ? { constant: entries[0] } : { entries };
  },
};

/** A flag for each option of a run. An option without one does not compile. */
const FLAGS: { [Name in keyof Required<Options>]: Flag<Options[Name]> } = {
  method: {
    usage: '--method <ID>',
    help: `auto (the default), ${METHOD_IDS.join(', ')}`,
    read: named(['auto', ...METHOD_IDS]),
  },
  shift: {
    usage: '--shift <SHIFT>',
    help: 'wilkinson (the default), rayleigh, smallest-first, none, or a fixed number such as 1-2i',
    read: named(['wilkinson', 'rayleigh', 'smallest-first', 'none'], FIXED),
  },
  diagonal: {
    usage: '--diagonal <POLES>',
    help: 'D of Z + D: none (the default), one constant pole, or a list such as 1,2,3i',
    read: named(['none'], POLES),
  },
  beta: {
    usage: '--beta <BETA>',
    help: 'the pole that enters D in each QH sweep: last (the default), first, or a number',
    read: named(['last', 'first'], FIXED),
  },
  pole: {
    usage: '--pole <POLE>',
    help: 'κ of the explicit rational step: a number (the default is 0), or infinity',
    read: named(['infinity'], { what: FIXED.what, read: parseScalar }),
  },
  deflation: {
    usage: '--deflation <RULE>',
    help: 'normal (the default) or aggressive',
    read: named(['normal', 'aggressive']),
  },
  vectors: { usage: '--vectors', help: 'also find eigenvectors' },
  errors: { usage: '--errors', help: 'also estimate the error of each eigenvalue' },
  misfits: { usage: '--misfits <N>', help: 'rotations that amvw chases at once', read: wholeNumber(1) },
  z: {
    usage: '--z <Z>',
    help: 'whether lfr stores Z: explicit (the default) or implicit',
    read: named(['explicit', 'implicit']),
  },
  groupTurnovers: { usage: '--group-turnovers', help: 'in lfr, k turnovers are one operation' },
  restoration: {
    usage: '--restoration <KIND>',
    help: 'of givens-weight: unitary (the default), truncate, divide or off',
    read: named(['unitary', 'truncate', 'divide', 'off']),
  },
  restoreEvery: { usage: '--restore-every <N>', help: 'sweeps between restorations', read: wholeNumber(1) },
  scaleExponent: { usage: '--scale-exponent <J>', help: 'givens-weight balances by 2^J', read: Number },
  update: {
    usage: '--update <METHOD>',
    help: 'of the generators in companion-generators: 1, 2, 3 (the default) or 4',
    read: (text) => Number(text) as Options['update'],
  },
  startShift: { usage: '--start-shift <SHIFT>', help: 'where the smallest-first shift begins', read: parseScalar },
  interventions: {
    usage: '--interventions <JSON>',
    help: 'changes by hand, such as [{"sweep":2,"shift":1.5}]',
    read: readJson,
  },
  maxSweeps: { usage: '--max-sweeps <N>', help: 'stop after N sweeps, as stalled', read: wholeNumber(0) },
  count: { usage: '--count <N>', help: 'stop after N eigenvalues', read: wholeNumber(1) },
  balance: { usage: '--no-balance', help: 'do not balance the matrix' },
  safeguards: { usage: '--no-safeguards', help: 'take no exceptional shifts or fallbacks' },
};

export function addRunFlags(command: Command): Command {
  for (const { usage, help, read } of Object.values<Flag<unknown>>(FLAGS)) {
    const option = new Option(usage, help).helpGroup('Options of the run:');
    command.addOption(read ? option.argParser(read) : option);
  }
  return command;
}

/** Only what the user gave, so that the library's defaults stay the only ones. */
export function runOptionsOf(command: Command): Options {
  const given = Object.keys(FLAGS).filter((name) => command.getOptionValueSource(name) === 'cli');
  return validateOptions(Object.fromEntries(given.map((name) => [name, command.getOptionValue(name)])));
}
