import { type ReactNode, useState } from 'react';
import type { Intervention } from '../../../../core/methods/options.ts';
import type { Scalar } from '../../../../core/numeric/complex.ts';
import { formatScalar } from '../../../../core/numeric/format.ts';
import { rowPair, whyLocked } from '../../../../core/trace/phrases.ts';
import type { PlacedRotation } from '../../../../diagram/scene.ts';
import { parseScalar } from '../../../../formats/parse.ts';
import type { RunSpec } from '../../../../formats/run-spec.ts';
import { useViewer, useViewerState, WhenShown } from '../../../../react/hooks/viewer.tsx';
import { useStateFor } from '../../../../react/parts/state.ts';
import { PlanePanel } from '../../../../react/spectrum/PlanePanel.tsx';
import { intervene } from '../../../../viewer/branches.ts';
import { messageOf } from '../../../../viewer/wording.ts';
import { asRun, type RunSummary, type View } from '../../../../viewer/worker/types.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { TextInput, wholeNumber } from '../../../ui/fields.tsx';
import { readAngle } from '../../controls/readers.ts';
import { BranchList } from './BranchList.tsx';
import styles from './intervene.module.css';

function obstacleToTurning(chosen: PlacedRotation | undefined, shown: PlacedRotation[]): string | undefined {
  if (!chosen)
    return shown.every(whyLocked)
      ? 'This diagram has no rotation that can be perturbed.'
      : 'Click a rotation in the diagram.';
  const reason = whyLocked(chosen);
  return reason && `This rotation cannot be perturbed. ${reason}`;
}

interface ActionProps {
  label: string;
  initial: string;
  /** Why there is nothing to do at this step. */
  obstacle?: string | false;
  actions: Record<string, (text: string) => void>;
}

/** A field, and buttons that act on it. What they throw is shown. */
function Action({ label, initial, obstacle, actions }: ActionProps): ReactNode {
  const [text = initial, setText] = useStateFor<string>(initial);
  const [error, setError] = useState<string>();
  const attempt = (act: (text: string) => void): void => {
    try {
      act(text);
      setError(undefined);
    } catch (thrown) {
      setError(messageOf(thrown));
    }
  };
  return (
    <div className={styles.action}>
      <TextInput
        label={label}
        value={text}
        disabled={Boolean(obstacle)}
        onChange={setText}
        onKeyDown={(event) => event.key === 'Enter' && attempt(Object.values(actions)[0])}
      />
      {Object.entries(actions).map(([name, act]) => (
        <button key={name} type="button" disabled={Boolean(obstacle)} onClick={() => attempt(act)}>
          {name}
        </button>
      ))}
      {obstacle ? <p className="hint">{obstacle}</p> : <Alert className="hint">{error}</Alert>}
    </div>
  );
}

function Tools({ spec, run, view: { frame, scene } }: { spec: RunSpec; run: RunSummary; view: View }): ReactNode {
  const viewer = useViewer();
  const selection = useViewerState((state) => state.selection);
  const add = (item: Intervention, step = frame.index): void => intervene(viewer, item, step);

  const next = run.sweeps[frame.sweep];
  const block = (run.sweeps[frame.sweep - 1] ?? next)?.block;
  const deflate = (verdict: 'force' | 'forbid') => (text: string) => {
    const row = wholeNumber(text, 1) - 1;
    if (row < block.first || row >= block.last)
      throw new Error(`The active block can split after rows ${block.first + 1} to ${block.last}.`);
    add({ sweep: frame.sweep, deflate: verdict, row });
  };
  const rotation =
    scene.rotations.find(({ id }) => selection?.kind === 'rotation' && selection.id === id) ??
    scene.rotations.find((one) => one.role === 'misfit' && !whyLocked(one));
  const perturb = (text: string): void => {
    if (rotation) add({ frame: frame.index, rotation: rotation.id, angle: readAngle(text) });
  };
  const chooseShift = (shift: Scalar): void => add({ sweep: frame.sweep + 1, shift }, next.frames.first);

  return (
    <div className={styles.intervene}>
      <div>
        <Action
          label={`Shift of sweep ${frame.sweep + 1}`}
          initial={next ? formatScalar(next.shift.value).replaceAll(' ', '') : ''}
          obstacle={!next && 'No sweep is left.'}
          actions={{ 'Use this shift': (text) => chooseShift(parseScalar(text)) }}
        />
        <Action
          label={`Split after this row, when ${frame.sweep > 0 ? `sweep ${frame.sweep}` : 'the set-up'} ends`}
          initial={block ? String(block.last) : ''}
          obstacle={!block && 'This run has no sweeps.'}
          actions={{ Force: deflate('force'), Forbid: deflate('forbid') }}
        />
        <Action
          label={`Turn the rotation${rotation ? ` on ${rowPair(rotation.row)}` : ''} by, in radians`}
          initial="1e-6"
          obstacle={obstacleToTurning(rotation, scene.rotations)}
          actions={{ Perturb: perturb }}
        />
      </div>
      <div>
        <WhenShown>
          <PlanePanel title="Or click the next shift" onPick={next && chooseShift} />
        </WhenShown>
      </div>
      <BranchList spec={spec} reports={run.interventions} step={frame.index} />
    </div>
  );
}

export function Intervene(): ReactNode {
  const shown = useViewerState((state) => state.shown);
  const view = useViewerState((state) => state.view);
  const run = shown && asRun(shown.run);
  return shown && run && view ? (
    <Tools spec={shown.spec} run={run} view={view} />
  ) : (
    <p className="hint">A factorization or a file of frames has no shifts or deflations to change. Choose a method.</p>
  );
}
