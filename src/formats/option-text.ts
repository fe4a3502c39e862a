import { readShiftFormula } from '../core/arithmetic/shift-formula.ts';
import { type Declaration, eitherOf, type Form } from '../core/methods/option-forms.ts';
import { InputError } from '../core/problems/input-error.ts';
import { parseScalar, parseScalars } from './text/typed-values.ts';

/** An option's name as a flag or an attribute. */
export const hyphenated = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const expectedOf = (form: Form<unknown>): string => (form.field ?? form).expected;

/** Reads what was typed as one form of an option. Throws an InputError if it is not that. */
export function readForm<Value>(form: Form<Value>, text: string): Value {
  const { field, id } = form;
  const named = text === id ? form.initial?.(0) : Number(text);
  const value = form.accept(field ? field.read(text, { parseScalar, parseScalars, readShiftFormula }) : named);
  if (value === undefined) throw new InputError(`It must be ${expectedOf(form)}.`);
  return value;
}

/** What may be typed for an option. */
export const expectedText = ({ forms }: Declaration<unknown>): string =>
  `${forms.length > 2 ? 'one of ' : ''}${eitherOf(forms.filter(({ field, initial }) => field ?? initial).map(expectedOf))}`;

/** As in 2d+1. Fortran pads its exponents, as in 2d+01, which nobody does in a formula. */
const EXPONENT_OR_ENTRY = /(?<=[\d.])d(?=[+-](?!0\d)\d)/g;

function refuseTwoReadings(text: string): void {
  const [number, formula] = ['e', '*d'].map((spelling) => text.trim().replace(EXPONENT_OR_ENTRY, spelling));
  if (number !== formula)
    throw new InputError(
      `The d could be an exponent or an entry. Write ${number} for the number, or ${formula} for the formula.`,
    );
}

/** Reads what was typed as one of an option's words or else as the first of its other forms that fits. */
export function readOption<Value>(declaration: Declaration<Value>, text: string): Value {
  const { forms } = declaration;
  let mistake = '';
  for (const form of [...forms.filter(({ field }) => !field), ...forms.filter(({ field }) => field)]) {
    let value: Value;
    try {
      value = readForm(form, text);
    } catch (error) {
      if (!(error instanceof InputError) || forms.length === 1) throw error;
      // The last form is the most general, so the place of its mistake is the one to give.
      mistake = error.place ? ` ${error.message}` : '';
      continue;
    }
    if (form.id === 'fixed' && forms.some(({ id }) => id === 'formula')) refuseTwoReadings(text);
    return value;
  }
  throw new InputError(`It must be ${expectedText(declaration)}.${mistake}`);
}
