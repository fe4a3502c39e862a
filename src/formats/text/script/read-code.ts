import type { Call, Entry, Expression, Operand } from '../../../core/arithmetic/expression.ts';
import { AMBIGUOUS_FRACTION, AMBIGUOUS_POWER, Reader } from '../../../core/arithmetic/reader.ts';
import { type LooseSign, SIGNED_IMAGINARY } from '../arithmetic/scalar.ts';
import type { Cursor } from '../shared/cursor.ts';
import { ELIDED, unclosed, unexpected } from '../shared/mistakes.ts';
import { readDigits, refuseGlued, TOO_LARGE } from '../shared/number.ts';
import { isMatlabLike, type Language } from './evaluation/languages.ts';
import { Literals } from './read-literal.ts';

/** What the reader must know of the statements before: `A(1)` is an entry if A is a variable, and else a call. */
export interface Scope {
  readonly language: Language;
  isVariable(name: string): boolean;
  /** Gives the number that an entry comes to, if it is one, so that a long literal keeps no trees. */
  reduce(entry: Expression): Entry;
}

const WORD = /[\p{L}_][\p{L}\d_]{0,63}/uy;
const FURTHER_WORD = /(?:\.|::)[\p{L}_][\p{L}\d_]{0,63}/uy;
const OPTION = /\.?[A-Za-z_][\w.]{0,30} *(?:=(?![=>])|->)/y;
/** The type before a literal in Julia, Java or C#. */
const ELEMENT_TYPE =
  /(?:(?:Float|ComplexF|U?Int)\d*|Real|Number|Any|BigFloat|(?:Complex|Rational)\{[\w{}]+\})(?=\[)|new +(?:double|float)? *(?:\[,?\] *){1,2}(?=\{)|new +(?=[A-Z])|@[SM](?:Matrix|Vector) *(?=\[)/y;
/** Options that are no expressions, and say nothing of the data. */
const IDLE_OPTION = /grad_fn=<\w+>|sortby *=(?:[^,()]|\([^()]*\)){1,200}/y;
const SPELLED_OUT: Record<string, string> = { Pi: 'pi', ImaginaryI: 'I', ExponentialE: 'E', Lambda: 'λ' };

const call = (name: string, offset: number, ...inputs: Expression[]): Call => ({ kind: 'call', offset, name, inputs });
/** Julia's `Int8[1 2]` and `Matrix{Int8}(A)` are conversions. Other types of element change nothing. */
function withElementType(type: string | undefined, node: Expression): Expression {
  const integers = /^\{?(U?Int(?:8|16|32|64))\b/.exec(type ?? '')?.[1];
  return integers ? call(integers, node.offset, node) : node;
}

/** Stands for an index or a bound that was left out. */
const omitted = (offset: number): Expression => ({ kind: 'name', offset, name: '' });

/** Expressions as programming languages write them, with words for names, calls, indices and literals. */
export class CodeReader extends Reader<Cursor> {
  readonly #scope: Scope;
  readonly #language: Language;
  readonly #literals: Literals;
  /** Anything but `joins` means that a space may end the expression, as it does between MATLAB's brackets. */
  #looseSign: LooseSign = 'joins';

  constructor(cursor: Cursor, scope: Scope) {
    super(cursor);
    this.#scope = scope;
    this.#language = scope.language;
    this.#literals = new Literals(cursor, scope, (looseSign) => this.spaced(looseSign));
  }

  /** An expression in which a space has the given meaning. */
  spaced(looseSign: LooseSign): Expression {
    return this.#with(looseSign, () => this.#relation());
  }

  /** A name or a literal with its calls and indices, and no operator. */
  chain(): Expression {
    return this.atom();
  }

  /** The inputs in parentheses at the cursor, as those of a call with this name. */
  callOf(name: string): Call {
    return this.#arguments(call(name, this.cursor.offset));
  }

  #with<T>(looseSign: LooseSign, read: () => T): T {
    const outer = this.#looseSign;
    this.#looseSign = looseSign;
    const value = read();
    this.#looseSign = outer;
    return value;
  }

  #relation(): Expression {
    const left = this.#range();
    if (left.kind === 'name' && this.#scope.isVariable(left.name) && this.cursor.take(/ *\\(?!\[)/y))
      return call('mldivide', left.offset, left, this.factor());
    const sign = this.operator(/==|=>/y);
    return this.#piped(sign ? call(sign, left.offset, left, this.#range()) : left);
  }

  /** `A // f` in Mathematica, `A |> f` in Julia, and `A %>% f()` in R. */
  #piped(input: Expression): Expression {
    if (!this.operator(this.#language.name === 'mathematica' ? /\/\/ */y : /(?:\|>|%>%) */y)) return input;
    // R's pipes bind more tightly than arithmetic.
    if (this.#language.name === 'r' && (input.kind === 'sum' || input.kind === 'product'))
      throw this.cursor.error('Put what goes into this pipe in a variable first.', input.offset);
    const { offset } = this.cursor;
    const name = this.cursor.take(/N\b|\w+/y);
    if (!name) throw unexpected(this.cursor, 'a function');
    this.cursor.take(/\(\)/y);
    return this.nested(() => this.#piped(call(name, offset, input)));
  }

  #range(): Expression {
    const parts = [this.sum()];
    const hasRanges = this.#language.algebra === 'matrix';
    while (hasRanges && parts.length < 3 && this.operator(/:/y)) parts.push(this.sum());
    return parts.length === 1 ? parts[0] : call(':', parts[0].offset, ...parts);
  }

  protected override skipSpace(): void {
    if (this.#looseSign === 'joins') this.cursor.skipWhitespace();
    else this.cursor.skipSpaces();
  }

  protected override signOfTerm({ value }: Operand): string | undefined {
    const { cursor } = this;
    const gap = this.#looseSign === 'joins' ? undefined : cursor.peek(/[ \t]+(?=[+-]\S)/y);
    if (gap === undefined) return this.operator(/\.?[+-]/y);
    const last = value.kind === 'sum' ? value.terms[0].value : value;
    if (this.#looseSign === 'separates' || (last.kind === 'number' && last.imaginary)) return undefined;
    SIGNED_IMAGINARY.lastIndex = cursor.offset + gap.length;
    return SIGNED_IMAGINARY.test(cursor.text) ? this.operator(/[+-]/y) : undefined;
  }

  protected grouping(sign: string): 'left' | 'right' | undefined {
    return sign === '**' && this.#language.name === 'plain' ? 'right' : this.#language.powers;
  }

  protected juxtaposes({ inverse, value }: Operand): boolean {
    const { cursor } = this;
    if (this.#language.name === 'mathematica') return cursor.take(/\s*(?=[\p{L}({]|\\\[)/uy) !== undefined;
    if (this.#language.algebra !== 'matrix') return false;
    if (cursor.peek(/(?<=[\d.)])(?=[\p{L}(√])|(?<=\d)(?=\[)/uy) === undefined) return false;
    // Julia binds such a factor more tightly than anything before it.
    if (inverse) throw cursor.error(AMBIGUOUS_FRACTION, value.offset);
    const last = value.kind === 'sum' ? value.terms[0].value : value;
    if (last.kind === 'power') throw cursor.error(AMBIGUOUS_POWER, last.offset);
    return true;
  }

  /** R's ranges, and the matrix products of R and Mathematica, bind more tightly than `*`. */
  protected override factor(): Expression {
    const { name } = this.#language;
    const read = (): Expression => {
      const from = super.factor();
      return name === 'r' && this.operator(/:/y) ? call(':', from.offset, from, super.factor()) : from;
    };
    const first = read();
    if (name !== 'r' && name !== 'mathematica') return first;
    const factors: Operand[] = [{ offset: first.offset, inverse: false, value: first }];
    while (this.operator(name === 'r' ? /%\*%/y : /\.(?![\d.])/y)) {
      factors.push({ offset: this.cursor.offset - 1, inverse: false, sign: '@', value: read() });
    }
    return factors.length === 1 ? first : { kind: 'product', offset: first.offset, factors };
  }

  protected override marked(value: Expression): Expression {
    const { offset } = this.cursor;
    // In Python, this quote ends a string such as '1 2; 3 4'.
    if (this.#language.name === 'python' && this.cursor.peek(/' *[,)]/y)) return value;
    const mark = this.cursor.take(/\.?['’]|[ᵀᴴ]/y);
    return mark
      ? this.nested(() => this.marked(call(/[.ᵀ]/.test(mark) ? 'transpose' : 'adjoint', offset, value)))
      : value;
  }

  protected atom(): Expression {
    return this.#number() ?? this.#followed(this.#primary());
  }

  #number(): Expression | undefined {
    const { cursor } = this;
    const { offset } = cursor;
    const { name, algebra } = this.#language;
    let digits = readDigits(cursor, false);
    if (digits === undefined) return undefined;
    // In `1./A` the point belongs to the operator.
    if (algebra === 'matrix' && digits.endsWith('.') && cursor.peek(/[/^]|\*(?!\*)/y)) cursor.offset--;
    if (name === 'mathematica') {
      cursor.take(/`{1,2}[\d.]*/y);
      digits += cursor.take(/\*\^[+-]?\d+/y)?.replace('*^', 'e') ?? '';
    } else if (name === 'julia') digits += cursor.take(/f-?\d+/y)?.replace('f', 'e') ?? '';
    else if (name === 'r' || name === 'c') cursor.take(/[LfFdD]\b/y);
    if (name === 'c' && /^0\d+$/.test(digits)) throw cursor.error('A leading zero makes this number octal.', offset);
    const value = Number(digits);
    if (!Number.isFinite(value)) throw cursor.error(TOO_LARGE, offset);
    const unit = name === 'mathematica' || name === 'julia' ? /[ij](?![\p{L}\d_])/uy : /[ijJ𝑖ⅈ](?![\p{L}\d_])/uy;
    const imaginary = cursor.take(unit) !== undefined;
    const mayMultiply = !imaginary && (algebra === 'matrix' || name === 'mathematica') && cursor.peek(/\p{L}|\.[-+]/uy);
    if (!mayMultiply) refuseGlued(cursor, offset);
    return { kind: 'number', offset, value, imaginary };
  }

  #primary(): Expression {
    const { cursor } = this;
    const type = cursor.take(ELEMENT_TYPE);
    const { offset, next } = cursor;
    if (next === '[' || next === '{' || next === '(')
      return withElementType(
        type,
        this.nested(() => this.#literals.read()),
      );
    if (cursor.accept('√'))
      return call(
        'sqrt',
        offset,
        this.nested(() => this.atom()),
      );
    if (cursor.peek(/(['"])[-+\d.][-+\d.ej]*[ ,;][-+\d\s.,;ej]*\1/y)) return this.#literals.readBlocks(next);
    const text = cursor.take(/"[^"\n]*"|'[^'\n]*'/y);
    if (text) return { kind: 'string', offset, text: text.slice(1, -1) };
    const spelled = cursor.take(/\\\[[A-Z]\w{1,20}\]/y)?.slice(2, -1);
    if (spelled) return { kind: 'name', offset, name: SPELLED_OUT[spelled] ?? spelled };
    if (cursor.peek(/<<\d/y)) throw cursor.error(ELIDED);
    return this.#named();
  }

  #named(): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    const language = this.#language.name;
    let name = cursor.take(WORD);
    if (!name) throw unexpected(cursor, 'a number');
    while (language !== 'mathematica' && (language === 'r' || !this.#scope.isVariable(name)) && name.length < 200) {
      const further = cursor.take(FURTHER_WORD);
      if (!further) break;
      name += further.replace('::', '.');
    }
    const suffix = language === 'julia' ? cursor.take(/\{[\w{}, ]{1,60}\}|!(?=\()/y) : undefined;
    const isVariable = this.#scope.isVariable(name) && !(language === 'r' && cursor.next === '(');
    if (isVariable) return { kind: 'name', offset, name };
    if (language === 'mathematica' && cursor.take(/ *@ */y))
      return call(
        name,
        offset,
        this.nested(() => this.atom()),
      );
    const broadcast = cursor.take(/\.(?=\()/y);
    if (language === 'mathematica') cursor.take(/(?<=\w\w) +(?=\[)/y);
    else if (this.#looseSign === 'joins') cursor.take(/(?<=\w\w) +(?=\()/y);
    const opens = language === 'mathematica' ? /\[|(?<=[a-z]{3})\(/y : /\(/y;
    if (!cursor.peek(opens)) return { kind: 'name', offset, name };
    const dot = name.lastIndexOf('.');
    const module = broadcast ?? name.slice(0, Math.max(dot, 0));
    return withElementType(suffix, this.#arguments({ ...call(name.slice(dot + 1), offset), module }));
  }

  /** Reads what is parted by commas, from an opening bracket to just after its partner. */
  #enclosed(readOne: () => void): void {
    const { cursor } = this;
    const closing = cursor.next === '(' ? ')' : ']';
    const opening = cursor.offset++;
    this.nested(() =>
      this.#with('joins', () => {
        do {
          cursor.skipWhitespace();
          readOne();
          cursor.skipWhitespace();
        } while (cursor.accept(',;'));
      }),
    );
    if (!cursor.accept(closing))
      throw cursor.next === '' ? unclosed(cursor, opening) : unexpected(cursor, `a comma or "${closing}"`);
  }

  #arguments(node: Call): Call {
    const { cursor } = this;
    this.#enclosed(() => {
      if (cursor.peek(/[)\]]/y) || cursor.take(IDLE_OPTION)) return;
      const option = cursor.take(OPTION)?.replace(/^\.|[-=> ]/g, '');
      // JavaScript's options, such as a precision, say nothing of the data.
      if (node.inputs.length > 0 && cursor.take(/\{\s*\w+ *:[^{}]*\}/y)) return;
      const value = this.#relation();
      if (option) node.options = (node.options ?? new Map()).set(option.toLowerCase(), value);
      else node.inputs.push(value);
    });
    return node;
  }

  #index(): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    if (this.#language.name !== 'python') {
      return cursor.take(/(?::|All)?(?=\s*[,)\]])/y) === undefined ? this.#range() : omitted(offset);
    }
    const parts: Expression[] = [];
    do parts.push(cursor.peek(/\s*[:,\]]/y) ? omitted(offset) : this.sum());
    while (parts.length < 3 && this.operator(/:/y));
    return parts.length === 1 ? parts[0] : call('slice', offset, ...parts);
  }

  /** Indices become a call named by their brackets, and `A.f(x)` becomes `f(A, x)`. */
  #followed(value: Expression): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    const language = this.#language.name;
    const member = language === 'mathematica' ? undefined : cursor.take(/\.[A-Za-z_]\w{0,63}/y);
    let node: Call;
    if (member) {
      node = call(member.slice(1), offset + 1, value);
      if (cursor.next === '(') this.#arguments(node);
    } else {
      const isVariable = value.kind === 'name' && this.#scope.isVariable(value.name);
      const round = cursor.next === '(' && isVariable && (isMatlabLike(this.#language) || language === 'c');
      if (!round && (cursor.next !== '[' || (value.kind === 'list' && language !== 'python'))) return value;
      const doubled = language === 'mathematica' && cursor.take(/\[(?=\[)/y);
      node = call(round ? '()' : '[]', offset, value);
      this.#enclosed(() => node.inputs.push(this.#index()));
      if (doubled && !cursor.accept(']')) throw unexpected(cursor, '"]"');
    }
    return this.nested(() => this.#followed(node));
  }
}
