import type { Workspace } from './workspace.ts';

/** A name whose value a statement may change. */
export interface Effect {
  name: string;
  /** Whether its array is changed, and the name is not just given another. */
  inPlace: boolean;
  /** Where in the code the assignment's sign ends. Undefined if a call makes the change. */
  signEnd?: number;
  /** Whether it is the first of the names before that sign. */
  isFirst?: boolean;
}

/** What stands directly within one bracket. */
interface Level {
  /** The names that an assignment's sign would apply to, if it came next. */
  targets: Effect[];
  /** Whether the names here are given to a call that changes them. */
  changesInputs?: boolean;
}

const NAME = String.raw`(?<![\p{L}\d_])[\p{L}_][\p{L}\d_.]{0,80}(?<!\.)(?:!(?=\())?`;
const SIGN = String.raw`(?:\.?(?:\*\*|//|[-+*/^%@&|:.]))?(?<![=<>!~])=(?![=>])|<?<-|(?:\+\+|--)(?! *[\w.([])`;
const TOKEN = new RegExp(String.raw`(${NAME})|(${SIGN})|[[\](){}]`, 'gu');
const CHANGES_OBJECT =
  /\.(?:sort|fill|resize|put|append|extend|insert|pop|push|reverse|splice|shift|unshift|itemset|set\w*|(?:row|col)_(?:op|swap|del)|\w+InPlace|\w*[a-z]_)$/;
const CHANGES_INPUTS = /(?<!(?:eig\w*|schur))!$|\b(?:fill_diagonal|shuffle|copyto|putmask)$/;
const MAX_TARGETS = 16;

/** Finds every assignment in a statement, however deep, and every call that is known to change an array. */
export function effectsOf({ language, variables }: Workspace, code: string): Effect[] {
  const effects: Effect[] = [];
  const levels: Level[] = [{ targets: [] }];
  let [end, word] = [0, ''];
  for (const { 0: token, 1: name, 2: sign, index } of code.matchAll(TOKEN)) {
    const level = levels[levels.length - 1];
    const gap = code.slice(end, index).trim();
    const last = gap === '' || (gap === '.' && name) ? level.targets.at(-1) : undefined;
    const before = word;
    [end, word] = [index + token.length, name ? gap.slice(-1) + name : ''];
    if (name && last && gap === '.') last.inPlace = true;
    else if (name) {
      const whole = variables.has(name) || language.name === 'r' ? name : name.split('.', 1)[0];
      level.targets = [
        ...(gap === ',' ? level.targets.slice(-MAX_TARGETS) : []),
        { name: whole, inPlace: whole !== name },
      ];
      if (level.changesInputs) effects.push({ name: whole, inPlace: true });
    } else if (sign) {
      const isOption = levels.length > 1 && sign === '=' && !last?.inPlace && language.name !== 'mathematica';
      if (isOption) level.changesInputs = last?.name === 'out';
      else if (last) {
        for (const [k, target] of (levels.length > 1 ? [last] : level.targets).entries())
          effects.push({
            ...target,
            inPlace: target.inPlace || !/^(?::?=|<?<-)$/.test(sign),
            signEnd: end,
            isFirst: k === 0,
          });
      }
      level.targets = [];
    } else if ('([{'.includes(token)) {
      const isCall = language.sharesArrays && token === '(' && gap === '';
      if (last && isCall && CHANGES_OBJECT.test(before)) effects.push({ name: last.name, inPlace: true });
      if (last) last.inPlace = true;
      else level.targets = [];
      levels.push({ targets: [], changesInputs: isCall && CHANGES_INPUTS.test(before) });
    } else if (levels.length > 1) {
      levels.pop();
      // As in `[Q, R] =`.
      const outer = levels[levels.length - 1];
      if (outer.targets.length === 0) outer.targets = level.targets;
    }
  }
  return effects;
}
