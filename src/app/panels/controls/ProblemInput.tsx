import { type ReactNode, useLayoutEffect } from 'react';
import type { Source } from '../../../formats/run-spec.ts';
import { ExamplePicker } from './ExamplePicker.tsx';
import { InputBox } from './InputBox.tsx';
import { changeInput, followSource, keyOf, type OnSource } from './input.ts';

interface ProblemInputProps {
  /** Each name has its own unfinished input. */
  name: string;
  /** The problem in use. */
  source: Source;
  /** The problem asked for, if that is still being computed or has failed. */
  wanted?: Source;
  /** Why the method was chosen, if the page says so already. */
  reasonShown?: string;
  onChange: OnSource;
}

/** Every way to give a problem: the gallery, a text, a file and the editors. */
export function ProblemInput({ name, source, wanted = source, reasonShown, onChange }: ProblemInputProps): ReactNode {
  useLayoutEffect(() => followSource(name, source), [name, source]);
  const ask: OnSource = (asked, how) => {
    changeInput(name, { asked: keyOf(asked) });
    onChange(asked, how);
  };
  return (
    <>
      <ExamplePicker source={wanted} onChange={ask} />
      <InputBox name={name} wanted={wanted} reasonShown={reasonShown} onChange={ask} />
    </>
  );
}
