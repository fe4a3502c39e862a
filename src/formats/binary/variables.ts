import { InputError } from '../../core/problems/input-error.ts';
import { MAX_DEGREE, MAX_DENSE_ORDER } from '../../core/problems/limits.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { type Grid, rowsOf } from '../shared/shape.ts';
import { readingOf, setOf } from '../text/shared/variable-sets.ts';

/** A named array of a file. Its entries are not read until they are asked for. */
export interface Variable {
  name: string;
  /** Such as "3 × 3 sparse". */
  size: string;
  /** If it is one matrix or vector. */
  grid?: Grid;
  /** Missing if it is not numeric. */
  read?: () => Problem;
}

type Numeric = Variable & Required<Pick<Variable, 'read'>>;
type Plain = Variable & { grid: Grid };

const MAX_VARIABLES = 2_000;
/** As many as U, X and Y have at the largest order. */
const MAX_SET_ENTRIES = 3 * MAX_DENSE_ORDER ** 2;

export function checkVariableCount(count: number, extension: string): void {
  if (count > MAX_VARIABLES) {
    throw new InputError(`This ${extension} file holds too many variables: the limit is ${MAX_VARIABLES}.`);
  }
}

export function inVariable<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`In ${name}: ${error.message}`) : error;
  }
}

const labelOf = ({ name, size }: Variable): string => `${name} (${size})`;
const namesOf = (variables: Variable[]): string[] => variables.map(({ name }) => name).sort();

function checkSetSize(members: Plain[]): void {
  let entries = 0;
  for (const { name, size, grid } of members) {
    const [short, long] = [Math.min(grid.height, grid.width), Math.max(grid.height, grid.width)];
    if (short === 0) throw new InputError(`${name} is empty.`);
    const limit = short === 1 ? MAX_DEGREE : MAX_DENSE_ORDER;
    if (long > limit) throw new InputError(`${name} is ${size}; the limit is ${limit}.`);
    entries += short * long;
  }
  if (entries > MAX_SET_ENTRIES) {
    throw new InputError(`Together the variables are too large: the limit is ${MAX_DENSE_ORDER} eigenvalues.`);
  }
}

/** Variables that make one problem, as they do in text. A workspace may hold scalars and vectors beside them. */
function findSet(variables: Variable[], report: Report): Numeric | undefined {
  const plain = variables.filter((variable): variable is Plain => variable.grid !== undefined);
  const arrays = plain.filter(({ grid }) => grid.height * grid.width > 1);
  // A vector named like a coefficient is a mistake to report, so it is not passed over.
  const stems = new Set(
    arrays.filter(({ grid }) => grid.height === grid.width).map(({ name }) => name.replace(/\d+$/, '')),
  );
  const related = plain.filter(({ name }) => stems.has(name.replace(/\d+$/, '')));
  for (const members of [plain, related]) {
    const names = namesOf(members);
    const set = setOf(names);
    if (!set) continue;
    const read = (): Problem => {
      checkSetSize(members);
      report.powersAreExplicit = true;
      report.note(`The variables ${names.join(', ')} were read as ${readingOf(set, names)}.`);
      const unused = namesOf(variables).filter((name) => !names.includes(name));
      if (unused.length > 0) report.note(`Not used: ${unused.join(', ')}.`);
      return set.build(
        Object.fromEntries(members.map(({ name, grid }) => [name, inVariable(name, () => rowsOf(grid))])),
      );
    };
    return { name: names.join(','), size: 'together', read };
  }
  return undefined;
}

/** The problem in a file of named arrays: its only one, a set of them, or the one that the user chooses. */
export function readVariables(variables: Variable[], extension: string, report: Report): Problem {
  const usable = variables.filter((variable): variable is Numeric => variable.read !== undefined);
  const others = variables.flatMap(({ name, read }) => (read ? [] : [name])).join(', ');
  if (usable.length === 0) {
    const advice =
      others && ` Text, structs and objects (${others}) are not read: save the matrix as a variable of its own.`;
    throw new InputError(`This ${extension} file holds no numeric variable.${advice}`);
  }
  if (others) report.note(`Skipped, as not numeric: ${others}.`);
  const set = findSet(usable, report);
  const options = set ? [set, ...usable] : usable;
  const labels = Object.fromEntries(options.map((option) => [option.name, labelOf(option)]));
  // Without an A0, A1 and A2 are as likely to be two matrices.
  const presumed = set && !/^\D+[1-9]/.test(set.name) ? set.name : undefined;
  const name = options.length === 1 ? options[0].name : report.choose('variable', 'Variable', labels, presumed);
  const chosen = options.findLast((option) => option.name === name);
  if (!chosen) {
    throw new InputError(
      `This ${extension} file holds several variables. Choose one: ${Object.values(labels).join(', ')}.`,
    );
  }
  if (chosen === set) return set.read();
  report.note(`The variable is ${labelOf(chosen)}.`);
  return inVariable(chosen.name, chosen.read);
}
