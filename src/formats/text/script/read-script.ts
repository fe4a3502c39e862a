import type { Problem } from '../../../core/problems/problem.ts';
import { blank, type Cursor } from '../shared/cursor.ts';
import { COLON_LABEL, skipLabel } from '../shared/preamble.ts';
import { assign, initialize, leftSide, targetsOf, variableOf } from './assign.ts';
import { chooseProblem } from './choose.ts';
import { effectsOf } from './effects.ts';
import { withPrintedType } from './evaluation/integers.ts';
import { languageOf } from './evaluation/languages.ts';
import { printedValue } from './printed-value.ts';
import { CodeReader } from './read-code.ts';
import { findSolverCall, problemOfCall, SOLVER, SOLVER_CALL, startOfChain } from './solver-calls.ts';
import {
  BLOCK,
  BLOCK_END,
  IDLE,
  LABEL_BEFORE_NAME,
  LOOKS,
  LOOP_NAMES,
  OPAQUE,
  PROGRAM,
  PROSE,
  PURE,
  SHOWS_NAME,
  WORDS_BEFORE_DATA,
} from './statement-kinds.ts';
import { type Statement, splitStatements } from './statements.ts';
import { type Variable, Workspace } from './workspace.ts';

const MAX_SOLVER_CALLS = 20;
const MAX_PRINT_OUTS = 100;

const mayChangeData = (code: string): string => `"${code.slice(0, 40)}" may change the data, and it is not run.`;

/** Takes the statements in turn. Each is dropped, applied, or made the reason why a variable has no value. */
class Script {
  readonly workspace: Workspace;
  readonly #cursor: Cursor;
  readonly #text: string;
  readonly #readPrinted: (() => Problem) | undefined;
  /** The loops and branches that are open, each by its indentation, or by -1 if `end` closes it. */
  readonly #blocks: { indentation: number; inFunction: boolean }[] = [];
  /** The variable that a print-out would show, if one came next. Null after a call whose answer would. */
  #subject: string | null | undefined;
  #unnamed = 0;
  #printOuts = 0;

  constructor(workspace: Workspace, readPrinted: (() => Problem) | undefined) {
    this.workspace = workspace;
    this.#cursor = workspace.cursor;
    this.#text = workspace.cursor.text;
    this.#readPrinted = readPrinted;
  }

  take(statement: Statement, isOneOfSeveral: boolean): void {
    const cursor = this.#cursor;
    const { start, end, equals } = statement;
    // R prints an assignment that stands in parentheses.
    const enclosed = equals === undefined && /^\([\w.]+ *<(?=-[\s\S]*\)\s*$)/.exec(this.#text.slice(start, end));
    if (enclosed) {
      this.take(
        { start: start + 1, end: this.#text.lastIndexOf(')', end), equals: start + enclosed[0].length },
        isOneOfSeveral,
      );
      return;
    }
    cursor.text = this.#text.slice(0, end);
    cursor.offset = start;
    const code = cursor.text.slice(start).trimEnd();
    cursor.variable = isOneOfSeveral && equals ? /^[\p{L}\d_]+(?= *(?:=|<-))/u.exec(code)?.[0] : undefined;
    if (statement.printed) this.#takePrinted(start, code);
    else this.#subject = this.#takeCommand(statement, code);
    cursor.variable = undefined;
    cursor.text = this.#text;
  }

  #skip(code: string): undefined {
    const { report } = this.#cursor;
    if (report.notes.length < 6)
      report.note(`"${code.slice(0, 40).replace(/\s+/g, ' ')}" holds no data, and was skipped.`);
  }

  #nextUnnamed(): string {
    return ++this.#unnamed === 1 ? 'ans' : `ans (${this.#unnamed})`;
  }

  #takeCommand(statement: Statement, code: string): string | null | undefined {
    if (this.workspace.variables.size === 0 && PROGRAM.test(code)) return undefined;
    if (this.#isInBlock(statement.start, code)) return this.#takeConditional(statement.start, code);
    if (IDLE.test(code)) return undefined;
    const subject = this.#takeUnconditional(statement, code);
    this.#takeSideEffects(statement, code);
    return subject;
  }

  #takeUnconditional({ start, equals }: Statement, code: string): string | null | undefined {
    const { workspace } = this;
    const cursor = this.#cursor;
    const { variables } = workspace;
    if (/^[Cc]lear(?:vars|All)?\b/.test(code)) {
      const named = workspace.namedIn(code.slice(5));
      const all = named.length === 0 && /^clear(?:vars| all)?$/.test(code);
      for (const { name } of all ? [...variables.values()] : named) variables.delete(name);
      return undefined;
    }
    if (OPAQUE.test(code)) {
      workspace.invalidate([...variables.values()], start, 'This may change any variable, and it is not run.');
      return undefined;
    }
    const valueStart = equals === undefined ? start : equals + 1;
    if (this.#takeSolverCall(valueStart)) {
      const targets =
        equals === undefined
          ? undefined
          : targetsOf(workspace, leftSide(code.slice(0, Math.min(400, equals - start))).left);
      const error = cursor.error('This is a result of the call, which is not computed here.', start);
      for (const name of targets?.names ?? [])
        variables.set(name, { name, offset: start, valueOffset: start, holdsData: false, error });
      return null;
    }
    if (equals !== undefined) {
      skipLabel(cursor, LABEL_BEFORE_NAME);
      const targetStart = cursor.offset;
      cursor.offset = valueStart;
      return assign(workspace, targetStart, equals);
    }
    const filled = workspace.language.name === 'c' ? /^(?!cout|cerr)(\w+) *<</.exec(code) : null;
    if (filled) {
      cursor.offset += filled[0].length;
      initialize(workspace, filled[1], start);
      return filled[1];
    }
    const braced = workspace.language.name === 'c' ? /^[\w:<>, ]{1,80} (\w+) *(?=\{\s*[-+.\d{])/.exec(code) : null;
    if (braced) {
      cursor.offset += braced[0].length;
      return this.#takeExpression(start, code, braced[1]);
    }
    const label = LOOKS.test(code) ? undefined : skipLabel(cursor, COLON_LABEL);
    if (cursor.peek(/\s*$/y) !== undefined) return undefined;
    if (!label) skipLabel(cursor, WORDS_BEFORE_DATA);
    return this.#takeExpression(start, code, label ? /^([\p{L}\d_]+):/u.exec(label)?.[1] : undefined);
  }

  #takeExpression(start: number, code: string, label: string | undefined): string | undefined {
    const { workspace } = this;
    const shown = SHOWS_NAME.exec(code);
    if (shown) return shown[1] ?? shown[2];
    const named = workspace.namedIn(code).filter(({ holdsData }) => holdsData);
    if (LOOKS.test(code) && (named.length > 0 || !/[[{]/.test(code))) return undefined;
    if (named.length > 0 && /(?:\+\+|--)$/.test(code)) return undefined;
    if (PROSE.test(code)) return this.#skip(code);
    const variable = variableOf(workspace, label ?? this.#nextUnnamed(), start);
    const mayChange = (workspace.language.sharesArrays && !PURE.test(code)) || /\+\+|--|<<|->|\w!\(|To\[/.test(code);
    if (variable.error && mayChange && (workspace.solverCalls.length === 0 || /!\(|fill|sort|append/.test(code))) {
      this.#invalidateWithSharers(named, start, mayChangeData(code));
    }
    // What starts with a sign or a number may be the rest of the line before.
    if (
      !variable.holdsData &&
      /^[^\p{L}_@"']/u.test(code) &&
      workspace.variables.size > 0 &&
      workspace.solverCalls.length === 0
    ) {
      throw this.#cursor.error(
        `The value is followed by ${JSON.stringify(code.slice(0, 20))}, which is not read.`,
        start,
      );
    }
    if (variable.error && !variable.holdsData && !variable.formula) this.#skip(code);
    workspace.define(variable);
    return variable.name;
  }

  #isInBlock(start: number, code: string): boolean {
    const blocks = this.#blocks;
    if (blocks.length === 0 && !BLOCK.test(code)) return false;
    const before = this.#text.slice(Math.max(0, start - 200), start);
    const indentation = before.length - before.lastIndexOf('\n');
    while (blocks.length > 0 && blocks[blocks.length - 1].indentation >= indentation) blocks.pop();
    if (BLOCK_END.test(code)) return blocks.pop() !== undefined;
    if (!BLOCK.test(code)) return blocks.length > 0;
    const inFunction = /^(?:def|function)/.test(code) || Boolean(blocks.at(-1)?.inFunction);
    if (this.workspace.language.algebra !== 'matrix' || code.endsWith(':')) blocks.push({ indentation, inFunction });
    else if (!/^else|\bend$/.test(code)) blocks.push({ indentation: -1, inFunction });
    return true;
  }

  /** Loops and branches are not run, so whatever they may assign to has no known value. */
  #takeConditional(start: number, code: string): null | undefined {
    const { workspace } = this;
    const { variables } = workspace;
    const reason = 'This is in a loop, a branch or a function, and those are not run. Paste the matrix that results.';
    const effects = effectsOf(workspace, code);
    const holdsData = /[=-] *(?:\[|np\.array)/.test(code);
    const mayChange =
      workspace.language.sharesArrays &&
      effects.length === 0 &&
      ![BLOCK, LOOKS, SOLVER_CALL].some((mark) => mark.test(code));
    // A loop's variable may stand for each row of an array in turn.
    const loopNames = LOOP_NAMES.exec(code)?.[1].match(/[\p{L}\d_]+/gu) ?? [];
    const isOverRows = loopNames.length > 0 && !/\b(?:range|axes|eachindex)\(|\d:/.test(code);
    const storage = isOverRows ? workspace.namedIn(code).find((one) => one.holdsData)?.storage : undefined;
    workspace.invalidate(
      loopNames.map(
        (name, k) =>
          ({ name, holdsData: false, storage: k === loopNames.length - 1 ? storage : undefined }) as Variable,
      ),
      start,
      reason,
    );
    const changed = effects.map(({ name }) => variables.get(name) ?? ({ name, holdsData } as Variable));
    const asked = !this.#blocks.at(-1)?.inFunction && this.#takeSolverCall(start);
    this.#invalidateWithSharers(mayChange ? workspace.namedIn(code) : changed, start, reason);
    return asked ? null : undefined;
  }

  #invalidateWithSharers(variables: Variable[], start: number, reason: string): void {
    const { workspace } = this;
    workspace.invalidate(
      [...new Set(variables)].flatMap((one) => [one, ...workspace.sharers(one)]),
      start,
      reason,
    );
  }

  /** Only a statement's own assignment is applied. What else it changes, as in `x = A[0, 0] = 1`, loses its value. */
  #takeSideEffects({ start, equals }: Statement, code: string): void {
    const { workspace } = this;
    if (workspace.variables.size === 0) return;
    this.#cursor.variable = undefined;
    const ownEnd = equals === undefined ? -1 : equals + 1 - start;
    const changed = effectsOf(workspace, code)
      .filter(({ signEnd, inPlace, isFirst }) => signEnd !== ownEnd || (inPlace && !isFirst))
      .flatMap(({ name }) => workspace.variables.get(name) ?? []);
    this.#invalidateWithSharers(changed, start, mayChangeData(code));
  }

  /** Only the call itself is read. What is done with its answer does not matter. */
  #takeSolverCall(valueStart: number): boolean {
    const { workspace } = this;
    const cursor = this.#cursor;
    const code = cursor.text.slice(valueStart);
    const solver = workspace.language.name === 'c' ? SOLVER.exec(code) : null;
    const solvesSystem = workspace.language.name === 'r' ? /\bsolve\b/g : /linalg\.solve\b/g;
    const found = solver ?? SOLVER_CALL.exec(code.replace(solvesSystem, blank));
    if (!found || workspace.variables.has(found[0])) return false;
    // With nothing to ask about, as in `solver.eigenvalues()`, it only picks from the last answer.
    const isEmpty = code.startsWith('()', found.index + found[0].length) && !/[)\]>]/.test(code.slice(0, found.index));
    if (isEmpty && workspace.solverCalls.length > 0 && workspace.namedIn(code).length === 0) return true;
    const isPiped = /(?:\/\/|\|>|%>%) ?$/.test(code.slice(Math.max(0, found.index - 4), found.index));
    const offset = valueStart + (isPiped ? 0 : startOfChain(code, found.index));
    const resume = cursor.offset;
    cursor.offset = offset;
    let end = cursor.text.length;
    const { value: problem, error } = workspace.attempt(() => {
      const reader = new CodeReader(cursor, workspace.evaluator);
      if (solver) cursor.offset = valueStart + solver.index + solver[0].length;
      const call = solver
        ? reader.callOf(cursor.text.includes('SelfAdjointEigenSolver') ? 'eigh' : 'eig')
        : findSolverCall(isPiped ? reader.spaced('joins') : reader.chain());
      end = cursor.offset;
      if (!call) throw cursor.error(`This call of ${found[0]} is not read.`, offset);
      return problemOfCall(workspace.evaluator, workspace.formulas, call);
    });
    cursor.offset = resume;
    const call = cursor.text.slice(offset, end);
    const text = call.slice(0, 60).replace(/\s+/g, ' ').trim();
    if (
      workspace.solverCalls.push({ text, offset, sources: workspace.namedIn(call), problem, error }) > MAX_SOLVER_CALLS
    ) {
      throw cursor.error(
        `There are too many calls for eigenvalues or roots: the limit is ${MAX_SOLVER_CALLS}.`,
        offset,
      );
    }
    if (problem?.kind === 'matrix')
      workspace.evaluator.placed(offset, () => workspace.evaluator.arrays.spend(2 * problem.rows.length ** 2));
    return true;
  }

  /** A print-out gives its value to a variable that the commands left without one. */
  #takePrinted(start: number, code: string): void {
    const { workspace } = this;
    const cursor = this.#cursor;
    const heading = /^(\w+) =/.exec(code)?.[1];
    if (this.#subject === null || !/\d/.test(code)) return;
    const name = (heading === 'ans' ? undefined : heading) ?? this.#subject ?? this.#nextUnnamed();
    const known = workspace.variables.get(name);
    const isRemark = !heading && this.#subject === undefined && workspace.variables.size > 0;
    if (known?.value || known?.formula || isRemark || workspace.solverCalls.length > 0) return;
    if (++this.#printOuts > MAX_PRINT_OUTS)
      throw cursor.error(`There are too many print-outs: the limit is ${MAX_PRINT_OUTS}.`, start);
    const evaluated = workspace.attempt(() => {
      if (!this.#readPrinted) throw cursor.error('This is neither a statement nor a print-out.', start);
      cursor.text = '\n'.repeat(Math.min(start, 1)).padStart(start) + code;
      cursor.offset = 0;
      return workspace.evaluator.placed(start, () =>
        withPrintedType(printedValue(workspace, this.#readPrinted?.(), code), code),
      );
    });
    workspace.define({
      ...evaluated,
      name,
      offset: start,
      valueOffset: start,
      holdsData: evaluated.value?.rank !== 0,
      inexact: /\./.test(code),
    });
  }
}

/**
 * Reads code in any of the languages, or a console session. Nothing is run: statements are read into trees, and only
 * arithmetic on arrays is evaluated. `readPrinted` reads the text at the cursor as a print-out.
 */
export function readScript(cursor: Cursor, sample: string, readPrinted?: () => Problem): Problem {
  const language = languageOf(sample);
  cursor.report.format = language.title;
  if (/\.\d{8}\b/.test(sample) && /^(?:\[\[|array\()/.test(sample)) {
    cursor.report.note('NumPy rounds what it prints, so the entries have only the digits shown.');
  }
  const statements = splitStatements(cursor, language, SOLVER_CALL);
  const script = new Script(new Workspace(cursor, language), readPrinted);
  const assignments = statements.filter(({ equals }) => equals !== undefined).length;
  for (const statement of statements) script.take(statement, assignments > 1);
  return chooseProblem(script.workspace);
}
