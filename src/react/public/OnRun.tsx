import { type ReactNode, use } from 'react';
import { Mistake, type PartKind } from './Box.tsx';
import { Chase } from './Chase.tsx';
import { Part } from './Part.tsx';
import type { PartProps } from './props.ts';
import { RunContext } from './Run.tsx';

const RUN_PROPS = ['size', 'seed', 'options', 'reference', 'step', 'defaultStep', 'onStepChange', 'steps', 'marks'];

/** A part on a run of its own if the props describe one, and otherwise on the run around it. */
export function OnRun({ part, children, ...props }: PartProps & { part: PartKind; children: ReactNode }): ReactNode {
  const around = use(RunContext);
  const { className, style, theme = around?.theme, ...run } = props;
  const drawn = <Part {...{ part, className, style, theme }}>{children}</Part>;
  if (!around || run.problem !== undefined || run.example !== undefined)
    return (
      <Chase {...run} theme={theme}>
        {drawn}
      </Chase>
    );
  const [stray] = Object.entries(run).find(([name, value]) => RUN_PROPS.includes(name) && value !== undefined) ?? [];
  if (!stray) return drawn;
  return <Mistake theme={theme}>{`Give ${stray} to the Chase around this component, which holds the run.`}</Mistake>;
}
