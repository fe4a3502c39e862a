import type { Options } from '../../../core/methods/options.ts';
import type { Source } from '../../../formats/run-spec.ts';

export interface ExploreProps {
  source: Source;
  runs: Options[];
  onSource(source: Source): void;
}

export function Explore(_props: ExploreProps) {
  return null;
}
