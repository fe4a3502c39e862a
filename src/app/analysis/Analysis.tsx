import type { MethodId } from '../../core/methods/options.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { FrameHeader, RunSummary } from '../worker/types.ts';

export interface AnalysisProps {
  spec: RunSpec;
  run: RunSummary;
  frame: FrameHeader;
  rival: MethodId | undefined;
  onSeek(frameIndex: number): void;
}

export function Analysis({ run }: AnalysisProps) {
  return (
    <section className="card">
      <h2 className="card-title">Eigenvalues</h2>
      <p className="muted">{run.result.eigenvalues.length} found.</p>
    </section>
  );
}
