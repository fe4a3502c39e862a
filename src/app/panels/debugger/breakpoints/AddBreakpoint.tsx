import { type ReactNode, useState } from 'react';
import { type Breakpoint, MAX_BREAKPOINTS, whyUnreachable } from '../../../../core/analysis/breakpoints.ts';
import { OPS, type Op } from '../../../../core/trace/move.ts';
import { useViewer, useViewerState } from '../../../../react/hooks/viewer.tsx';
import { messageOf } from '../../../../viewer/wording.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { Choice, Form, TextInput, wholeNumber } from '../../../ui/fields.tsx';
import styles from './breakpoints.module.css';
import { describeBreakpoint, KIND_LABELS } from './wording.ts';

type Kind = Breakpoint['kind'];

const KINDS = Object.entries(KIND_LABELS).map(([value, label]) => ({ value: value as Kind, label }));
const OPERATIONS = OPS.toSorted().map((op) => ({ value: op, label: op }));

const FIELDS: Partial<Record<Kind, { label: string; initial: string }>> = {
  row: { label: 'Row', initial: '1' },
  sweep: { label: 'Sweep', initial: '1' },
  sine: { label: 'Threshold', initial: '1e-8' },
  error: { label: 'Threshold', initial: '1e-13' },
};

function breakpointFrom(kind: Kind, op: Op, text: string): Breakpoint {
  if (kind === 'operation') return { kind, value: op };
  if (kind === 'deflation' || kind === 'exceptional') return { kind };
  if (kind === 'row' || kind === 'sweep') return { kind, value: wholeNumber(text, 1) };
  const value = Number(text.replaceAll('−', '-'));
  if (!(value > 0 && Number.isFinite(value))) throw new Error('Give a positive number, such as 1e-8.');
  return { kind, value };
}

export function AddBreakpoint({ list }: { list: Breakpoint[] }): ReactNode {
  const viewer = useViewer();
  const [kind, setKind] = useState<Kind>('deflation');
  const usual = useViewerState(({ shown }): Op => (shown?.run.pair ? 'equivalence' : 'similarity'));
  const [op = usual, setOp] = useState<Op>();
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const field = FIELDS[kind];
  const choose = (chosen: Kind): void => {
    setKind(chosen);
    setText(FIELDS[chosen]?.initial ?? '');
    setError(undefined);
  };
  const add = (): void => {
    try {
      const added = breakpointFrom(kind, op, text);
      const run = viewer.getState().shown?.run;
      const reason = run && whyUnreachable(added, run);
      if (reason) throw new Error(reason);
      const others = list.filter((one) => describeBreakpoint(one) !== describeBreakpoint(added));
      if (others.length >= MAX_BREAKPOINTS) throw new Error(`There is room for ${MAX_BREAKPOINTS}. Remove one first.`);
      viewer.setBreakpoints([...others, added]);
      setError(undefined);
    } catch (fault) {
      setError(messageOf(fault));
    }
  };
  return (
    <Form className={`${styles.row} ${styles.form}`} onSubmit={add}>
      <Choice label="Stop at" value={kind} choices={KINDS} onChange={choose} />
      {kind === 'operation' && <Choice<Op> label="Of the kind" value={op} choices={OPERATIONS} onChange={setOp} />}
      {field && <TextInput label={field.label} value={text} aria-invalid={error !== undefined} onChange={setText} />}
      <button type="submit">Add breakpoint</button>
      <Alert className="hint">{error}</Alert>
    </Form>
  );
}
