import type { Expression } from '../../../core/arithmetic/expression.ts';
import { InputError } from '../../../core/problems/input-error.ts';
import { expectEnd } from '../shared/mistakes.ts';
import { isIndexing, withEntries } from './evaluation/indexing.ts';
import { heldTo } from './evaluation/integers.ts';
import { entrywise } from './evaluation/operators.ts';
import { countOf, isWhole, shapeOf, type Value } from './evaluation/values.ts';
import { CodeReader } from './read-code.ts';
import type { Variable, Workspace } from './workspace.ts';

const NAME = String.raw`[\p{L}_][\p{L}\d_.]{0,63}`;
/** A name, with a type before it as in C or after it as in TypeScript, and with C's sizes. */
const DECLARED = new RegExp(
  String.raw`^([\p{L}_][^=()]{0,120}?[\s*&\]>])??(${NAME}) *((?:\[[\w* ]*\] *){0,2})(?::[^=]{1,80})?$`,
  'u',
);
const HAS_LITERAL = /(?<![\w\])])[[{]\s*[-+.\d[({]|\b(?:c|matrix|eye|ones|zeros|diag|toeplitz)\(/;
const INEXACT = /\d\.|\.\d|\d[ej]|\/|float|complex|double|zeros|ones|eye|identity|sqrt|linspace|Matrix/;
/** Calls whose result may be another view of their input. */
const VIEW =
  /^(?:\[\]|T|H|t|transpose|adjoint|reshape|asarray|asmatrix|as_tensor|from_numpy|numpy|to|cpu|detach|view|ravel|squeeze|diagonal|vec|real|imag|flip\w*|Symmetric|Hermitian)$/;

/** Reads from the cursor to the end of the statement. Values parted by commas are a list. */
function readValue({ cursor, evaluator }: Workspace): Expression[] {
  const reader = new CodeReader(cursor, evaluator);
  const parts = [reader.spaced('joins')];
  while (cursor.take(/\s*,(?=\s*\S)/y)) parts.push(reader.spaced('joins'));
  cursor.take(/\.(?=\s*$)/y);
  expectEnd(cursor);
  return parts;
}

function readOne(workspace: Workspace): Expression {
  const entries = readValue(workspace);
  const [{ offset }] = entries;
  return entries.length === 1 ? entries[0] : { kind: 'list', offset, holds: 'items', rows: [{ offset, entries }] };
}

function viewedName(node: Expression | undefined): string | undefined {
  if (node?.kind === 'name') return node.name;
  return node?.kind === 'call' && VIEW.test(node.name) && node.inputs.length > 0
    ? viewedName(node.inputs[0])
    : undefined;
}

/** Evaluates the rest of the statement, as a variable that is not yet defined. */
export function variableOf(
  workspace: Workspace,
  name: string,
  offset: number,
  read = (): Expression => readOne(workspace),
): Variable {
  const { cursor, evaluator, variables } = workspace;
  cursor.skipWhitespace();
  const valueOffset = cursor.offset;
  const code = cursor.text.slice(valueOffset);
  const sources = workspace.namedIn(code);
  let tree: Expression | undefined;
  const evaluated = workspace.attempt(() => {
    tree = read();
    return evaluator.evaluate(tree);
  });
  const formula = evaluated.error && tree ? workspace.formulas.resolve(tree) : undefined;
  const holdsData = evaluated.value
    ? evaluated.value.rank > 0
    : !formula && (HAS_LITERAL.test(code) || sources.some((source) => source.holdsData));
  for (const source of sources) source.used ||= holdsData || Boolean(formula) || !source.holdsData;
  const storage = variables.get(viewedName(tree) ?? '')?.storage ?? {};
  const inexact =
    workspace.language.name !== 'python' ||
    sources.some((source) => source.inexact) ||
    (INEXACT.test(code) && !/dtype *= *\S*int/.test(code));
  return { ...evaluated, name, offset, valueOffset, holdsData, formula, storage, inexact };
}

/** C's declared type and sizes. */
function asDeclared({ evaluator, variables }: Workspace, value: Value, type: string, brackets: string): Value {
  if (/\b(?:int|long|short)\b/.test(type) && !isWhole(value))
    throw new InputError('The type is an integer type, but not every entry is an integer.');
  const sizes = Array.from(
    brackets.replaceAll(' ', '').matchAll(/[[*](\w*)/g),
    ([, size]) => variables.get(size)?.value?.data[0] ?? Number.parseInt(size, 10),
  );
  if (sizes.length === 2 && value.rank === 1) {
    const width = sizes[1] || Math.sqrt(countOf(value));
    return evaluator.arrays.reshaped(value, sizes[0] || countOf(value) / width, width, false);
  }
  const found = sizes.length === 2 ? [value.height, value.width] : [countOf(value)];
  if (sizes.some((size, k) => size && size !== found[k]))
    throw new InputError(`The size is declared as ${brackets.trim()}, but ${shapeOf(value)} entries are given.`);
  return value;
}

/** The sizes with which C++ declares this name, as in `Matrix3d A`, `Matrix<double, 2, 3> A` or `MatrixXd A(n, n)`. */
function declaredShape(before: string, name: string): string {
  const declaration = new RegExp(
    String.raw`(Matrix|Array|Vector)(\d?)\w*(<[^;]{1,80}>)? +${name}\b *(\([^()]*\))?`,
    'g',
  );
  const [, kind, order, template, sizes] = [...before.matchAll(declaration)].at(-1) ?? [];
  const [height = order ?? '', width = height] = (sizes ?? template)?.match(/(?<=[(,] *)\w+/g) ?? [];
  return kind === 'Vector' ? `[${height}]` : `[${height}][${width}]`;
}

/** Eigen's `A << 1, 2, 3, 4`, which fills a matrix row by row. The values are at the cursor. */
export function initialize(workspace: Workspace, name: string, start: number): void {
  const { cursor, evaluator } = workspace;
  const shape = declaredShape(cursor.text.slice(Math.max(0, start - 20_000), start), name);
  const variable = variableOf(workspace, name, start);
  const evaluated = workspace.attempt(() =>
    evaluator.placed(start, (): Value => {
      if (variable.error) throw variable.error;
      return { ...asDeclared(workspace, variable.value, '', shape), algebra: 'matrix' };
    }),
  );
  workspace.define({
    ...evaluated,
    name,
    offset: start,
    valueOffset: variable.valueOffset,
    holdsData: true,
    storage: {},
    inexact: true,
  });
}

/** `A(1,2) = 9` and `A += B`, which change an array in place. */
function change(workspace: Workspace, old: Variable, start: number, sign: string): void {
  const { cursor, evaluator } = workspace;
  const valueStart = cursor.offset;
  let target: Expression | undefined;
  const part = variableOf(workspace, old.name, start, () => {
    cursor.offset = start;
    target = new CodeReader(cursor, evaluator).chain();
    let base = target;
    while (isIndexing(base)) [base] = base.inputs;
    if (base.kind !== 'name' || !cursor.peek(/\s*(?:\.?[-+*/@]?=|<-)/y))
      throw cursor.error(`This changes ${old.name} in a way that is not followed.`, start);
    cursor.offset = valueStart;
    const value = readOne(workspace);
    const operands = [
      { offset: start, inverse: false, value: target },
      { offset: valueStart - 1, inverse: /[-/]/.test(sign), sign, value },
    ];
    if (sign === '') return value;
    return /[-+]/.test(sign)
      ? { kind: 'sum', offset: start, terms: operands }
      : { kind: 'product', offset: start, factors: operands };
  });
  const evaluated = workspace.attempt(() =>
    evaluator.placed(start, () => {
      if (part.error) throw part.error;
      if (
        old.value?.algebra === 'array' &&
        old.value.rank > 0 &&
        !old.inexact &&
        !isWhole(part.value) &&
        isWhole(old.value)
      ) {
        throw new InputError(`${old.name} holds integers, so NumPy would round this value. Give it dtype=float.`);
      }
      const keepingType = (value: Value): Value => heldTo(value, old.value ? [old.value] : []);
      if (target && isIndexing(target)) return keepingType(withEntries(evaluator, target, part.value));
      // Julia's `A .= x` keeps the shape of A.
      if (sign === '' && old.value) return keepingType(entrywise(evaluator.arrays, old.value, part.value, (_, z) => z));
      return workspace.language.name === 'python' && old.value?.rank ? keepingType(part.value) : part.value;
    }),
  );
  workspace.invalidate(
    workspace.sharers(old),
    start,
    `This changes ${old.name}, which shares its entries with another variable.`,
  );
  const { name, holdsData, storage, inexact } = old;
  workspace.define({ ...evaluated, name, offset: start, valueOffset: old.valueOffset, holdsData, storage, inexact });
}

/** `a, b = 1, 2`. Where one value is taken apart, as in `[Q, R] = qr(A)`, the names get none. */
function assignSeveral(workspace: Workspace, names: string[], start: number): void {
  const valueStart = workspace.cursor.offset;
  const defined = names.map((name, k) => {
    workspace.cursor.offset = valueStart;
    return variableOf(workspace, name, start, () => {
      const parts = readValue(workspace);
      if (parts.length !== names.length)
        throw workspace.cursor.error('A call with several results is not computed here.', valueStart);
      return parts[k];
    });
  });
  for (const variable of defined) workspace.define(variable);
}

/** The names that the left side of an assignment gives new values, and which C type they get. */
export function targetsOf(
  workspace: Workspace,
  left: string,
): { names: string[]; type?: string; brackets?: string } | undefined {
  const several =
    /^(?:(?:const|let|var) )?[[({]?\s*([\p{L}\d_~]+(?:(?:\s*,\s*|(?<=^\[.*) +)[\p{L}\d_~]+){0,15})\s*[\])}]?$/u.exec(
      left,
    );
  if (several) return { names: several[1].split(/[\s,]+/) };
  const [, type = '', name, brackets] = DECLARED.exec(left) ?? [];
  const isPart =
    (brackets && !type) ||
    (workspace.language.name !== 'r' && name?.includes('.') && workspace.variables.has(name.split('.')[0]));
  return name && !isPart ? { names: [name], type, brackets } : undefined;
}

/** The left side without its operator, and the arithmetic in an operator such as `+=`. */
export function leftSide(text: string): { left: string; sign?: string } {
  const [operator, sign] = /(?:<?<|:|(\.?[-+*/@]|\.))?$/.exec(text.slice(-2)) as RegExpExecArray;
  return { left: text.slice(0, text.length - operator.length).trim(), sign: sign === '.' ? '' : sign };
}

/** Applies an assignment whose value is at the cursor. Returns the name that it is about. */
export function assign(workspace: Workspace, start: number, equals: number): string | undefined {
  const { cursor, evaluator, variables } = workspace;
  const { left, sign } = leftSide(cursor.text.slice(start, equals));
  const targets = sign === undefined && left.length < 400 ? targetsOf(workspace, left) : undefined;
  if (targets && targets.names.length > 1) return void assignSeveral(workspace, targets.names, start);
  const dotted = /^[\p{L}_][\p{L}\d_.]*/u.exec(left)?.[0] ?? '';
  const head = variables.has(dotted) ? dotted : dotted.split('.', 1)[0];
  const old = variables.get(head);
  const isFunction = !old && /^\w+[([]\p{L}_?[)\]]$/u.test(left) && workspace.namedIn(left).length === 0;
  if (targets || isFunction) {
    const { names: [name] = [head], type, brackets = '' } = targets ?? {};
    const variable = variableOf(workspace, name, start);
    const { value } = variable;
    const declared =
      value && type
        ? workspace.attempt(() => evaluator.placed(start, () => asDeclared(workspace, value, type, brackets)))
        : undefined;
    if (variables.get(name)?.holdsData)
      cursor.report.note(`${name} is given more than once, and its last value was taken.`);
    workspace.define({ ...variable, value: undefined, error: undefined, ...(declared ?? variable) } as Variable);
    return name;
  }
  if (old) change(workspace, old, start, sign ?? '');
  else {
    const reason = `"${left.slice(0, 40)}" is assigned to, which is not followed. Give the whole matrix first, and change it by index.`;
    const unknown = {
      name: head,
      offset: start,
      valueOffset: start,
      holdsData: /[([]/.test(left),
      error: new InputError(reason),
    };
    const named = workspace.namedIn(left).filter(({ holdsData }) => holdsData);
    workspace.invalidate(named.length > 0 ? named : [unknown], start, reason);
  }
  return head;
}
