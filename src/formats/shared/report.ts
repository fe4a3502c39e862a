import { InputError } from '../../core/problems/input-error.ts';

/** The user's answers to what is ambiguous in an input, by the name of the ambiguity. */
export type Choices = Record<string, string>;

export interface Ambiguity {
  name: string;
  label: string;
  options: { value: string; label: string }[];
  /** What was taken. Undefined if there is no default and the user has not chosen. */
  value: string | undefined;
}

/** Readers say here how they read an input, so that no guess is silent. It is filled in even when reading fails. */
export class Report {
  /** "CSV", "MATLAB console output" */
  format = '';
  /** Sentences such as "A header row was skipped." */
  readonly notes: string[] = [];
  readonly ambiguities: Ambiguity[] = [];
  /** Whether the input itself says which coefficient belongs to which power. */
  powersAreExplicit = false;
  private readonly choices: Choices;

  constructor(choices: Choices = {}) {
    this.choices = choices;
  }

  note(sentence: string): void {
    if (!this.notes.includes(sentence)) this.notes.push(sentence);
  }

  /** A report for one of several inputs, with the choices whose names start with this prefix. */
  part(prefix: string): Report {
    const own = Object.entries(this.choices).filter(([name]) => name.startsWith(prefix));
    return new Report(Object.fromEntries(own.map(([name, value]) => [name.slice(prefix.length), value])));
  }

  /** Takes over what a part was told, under that part's title. */
  include(part: Report, prefix: string, title: string): void {
    for (const sentence of part.notes) this.note(`${title}: ${sentence}`);
    for (const { name, label, ...rest } of part.ambiguities)
      this.ambiguities.push({ ...rest, name: prefix + name, label: `${title}: ${label}` });
  }

  /** Offers a choice, given as labels by value, and returns the user's answer or else `otherwise`. */
  choose<Value extends string, Default extends Value | undefined>(
    name: string,
    label: string,
    labels: Record<Value, string>,
    otherwise: Default,
  ): Value | Default {
    const options = Object.entries<string>(labels).map(([value, text]) => ({ value, label: text }));
    const given = Object.hasOwn(this.choices, name) ? this.choices[name] : undefined;
    const known = given === undefined || Object.hasOwn(labels, given);
    if (!this.ambiguities.some((offered) => offered.name === name))
      this.ambiguities.push({ name, label, options, value: (known ? given : undefined) ?? otherwise });
    if (!known) throw new InputError(`The choice of ${name} must be one of ${Object.keys(labels).join(', ')}.`);
    return (given as Value | undefined) ?? otherwise;
  }
}
