import { useEffect, useState } from 'react';
import * as v from 'valibot';
import { boardOfPieces } from '../../../core/sandbox/building.ts';
import { SANDBOX_STATE, type SandboxState } from '../../../formats/sandbox-state.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import { extended, type History, type Sandbox, sandboxOf } from '../../panels/workbench/history.ts';
import { useEmbedRefusal } from '../../ui/embedding.ts';
import { publishState } from '../../ui/navigation.ts';

const NO_PRODUCT = 'The link does not hold a product.';

/** The history as the last visit to the page left it. */
let left: History | undefined;

/** A product that comes from elsewhere joins the history, so that Undo leads back to the earlier work. */
function resumedWith(linked: SandboxState | undefined): History {
  if (!left) {
    const board = boardOfPieces(5, ['descending', 'triangle', { rotation: 0 }]);
    return { history: [linked ?? { board, selection: { kind: 'rotation', id: 'f5' } }], place: 0 };
  }
  const current = v.safeParse(SANDBOX_STATE, left.history[left.place]).output;
  return !linked || JSON.stringify(linked) === JSON.stringify(current) ? left : extended(left, linked);
}

export function useSandbox(opened: unknown): Sandbox {
  const { notify } = useViewer();
  const [linked] = useState(() => v.safeParse(v.optional(SANDBOX_STATE), opened));
  useEffect(() => {
    if (!linked.success) notify(`${NO_PRODUCT} This is the ${left ? 'last' : 'default'} one instead.`);
  }, [linked, notify]);
  useEmbedRefusal(!linked.success && NO_PRODUCT);
  const [state, setState] = useState(() => resumedWith(linked.success ? linked.output : undefined));
  useEffect(() => {
    left = state;
  }, [state]);
  const sandbox = sandboxOf(state, setState);
  const { board, puzzle, draft, work } = sandbox.position;
  useEffect(() => publishState('sandbox', { board, puzzle, draft, work }), [board, puzzle, draft, work]);
  return sandbox;
}
