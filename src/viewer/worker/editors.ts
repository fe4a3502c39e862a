import { draftOf } from '../../formats/drafts/draft-of.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { Source } from '../../formats/run-spec.ts';

export { compose } from '../../formats/drafts/compose.ts';

export const draftOfSource = (source: Source): ReturnType<typeof draftOf> => draftOf(loadSource(source));
