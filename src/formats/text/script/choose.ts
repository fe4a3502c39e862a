import { InputError } from '../../../core/problems/input-error.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { NO_NUMBERS } from '../shared/grid.ts';
import { askFor } from '../shared/mistakes.ts';
import { optionOf, readingOf, setOf, VARIABLE_SETS, type VariableSet } from '../shared/variable-sets.ts';
import { countOf, rowsOf } from './evaluation/values.ts';
import { problemOfValue } from './solver-calls.ts';
import type { SolverCall, Variable, Workspace } from './workspace.ts';

const MAX_NAMES_SHOWN = 6;

const namesOf = (variables: Variable[]): string[] => variables.map(({ name }) => name);
const listed = (names: string[]): string =>
  names.slice(0, MAX_NAMES_SHOWN).join(', ') + (names.length > MAX_NAMES_SHOWN ? ', …' : '');

/** As `eig(A)` and `eigvals(A)` do. */
const askTheSame = (a: SolverCall, b: SolverCall): boolean =>
  a.problem && b.problem
    ? JSON.stringify(a.problem) === JSON.stringify(b.problem)
    : a.error?.message === b.error?.message;

function problemOfCalls({ cursor, solverCalls }: Workspace): Problem {
  const distinct = solverCalls.filter((ask, k) => !solverCalls.slice(k + 1).some((later) => askTheSame(ask, later)));
  const keys = distinct.map((_, k) => `${k + 1}`);
  const labels = Object.fromEntries(distinct.map(({ text }, k) => [keys[k], `${keys[k]}: ${text}`]));
  const chosen = distinct.length === 1 ? '1' : cursor.report.choose('call', 'Call', labels, undefined);
  if (chosen === undefined) {
    throw cursor.error(`This is a second call, for another problem. ${askFor('call=1', 'call=2')}`, distinct[1].offset);
  }
  const { text, problem, error, overtaken } = distinct[keys.indexOf(chosen)];
  if (!problem) throw error;
  if (overtaken && distinct.length === 1) throw overtaken;
  cursor.report.note(`The problem is the one that "${text}" asks about.`);
  return problem;
}

function buildSet({ cursor, evaluator }: Workspace, set: VariableSet, members: Variable[]): Problem {
  cursor.report.format = 'Named variables';
  cursor.report.powersAreExplicit = true;
  cursor.report.note(`The variables were read as ${readingOf(set, namesOf(members))}.`);
  const values = members.map(({ name, offset, value, error }) => {
    if (error) throw error;
    evaluator.placed(offset, () => evaluator.arrays.spend(countOf(value)));
    return [name, rowsOf(value)];
  });
  try {
    return set.build(Object.fromEntries(values));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [firstWord] = error.message.split(/[ ,]/);
    throw cursor.error(error.message, (members.find(({ name }) => name === firstWord) ?? members[0]).offset);
  }
}

function problemOf({ evaluator, formulas }: Workspace, { value, error, formula, valueOffset }: Variable): Problem {
  if (formula) return formulas.problemOf(formula);
  if (error) throw error;
  return problemOfValue(evaluator, value, valueOffset);
}

/**
 * A call for eigenvalues or roots says what is meant. Without one, the names may make a problem together. Otherwise it
 * is the one array that no other was made from, or the pencil of the two that none was.
 */
export function chooseProblem(workspace: Workspace): Problem {
  const { cursor, variables, solverCalls } = workspace;
  if (solverCalls.length > 0) return problemOfCalls(workspace);
  const all = [...variables.values()];
  const known = all.filter(({ value, holdsData }) => value || holdsData);
  const arrays = known.filter(({ holdsData }) => holdsData);
  const lastOf = (some: Variable[]): Variable[] => some.filter(({ used }) => !used);
  for (const members of [all, known, lastOf(known), arrays, lastOf(arrays)]) {
    const set = setOf(namesOf(members));
    if (set && !set.isPair) return buildSet(workspace, set, members);
  }
  const formulas = all.filter(({ formula }) => formula);
  const candidates = [arrays, formulas, all].find((some) => some.length > 0) ?? [];
  if (candidates.length === 0) throw workspace.firstError ?? cursor.error(NO_NUMBERS, 0);
  if (candidates.length === 1) return problemOf(workspace, candidates[0]);
  const names = namesOf(candidates);
  const last = lastOf(candidates);
  const pair = [last, candidates].find((some) => setOf(namesOf(some))?.isPair) ?? [];
  const [set, [together, label]] = [setOf(namesOf(pair)), optionOf(namesOf(pair))];
  const menu = Object.fromEntries([...(set ? [[together, label]] : []), ...names.map((name) => [name, name])]);
  const presumed = pair === last ? together : last.length === 1 ? last[0].name : undefined;
  const chosen = cursor.report.choose('variable', 'Variable', menu, presumed);
  if (set && chosen === together) return buildSet(workspace, set, pair);
  if (chosen !== undefined) {
    cursor.report.note(`Of the variables ${listed(names)}, ${chosen} was read.`);
    return problemOf(workspace, candidates[names.indexOf(chosen)]);
  }
  const failed = candidates.find(({ error }) => error);
  if (failed?.error) throw failed.error;
  const sets = VARIABLE_SETS.map(({ description }) => description).join(', or ');
  throw cursor.error(
    `The variables ${listed(names)} do not make a problem. Give one matrix, or ${sets}. ${askFor(`variable=${names[0]}`)}`,
    candidates[1].offset,
  );
}
