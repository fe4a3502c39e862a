import type { RunSummary } from '../../../viewer/worker/types.ts';
import { setProcedure } from '../../state/runs.ts';

/** After a breakdown: the same problem under the method's rival, if that takes it. */
export function RivalOffer({ run: { method, methods, result } }: { run: RunSummary }) {
  const rival = methods.find(({ id, refusal }) => id === method.reference && !refusal);
  if (result.status !== 'breakdown' || !rival) return null;
  return (
    <p>
      <button type="button" className="verdict-offer" onClick={() => setProcedure({ method: rival.id })}>
        Run the same problem with {rival.title}
      </button>
    </p>
  );
}
