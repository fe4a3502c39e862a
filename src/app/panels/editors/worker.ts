import { expose } from 'comlink';
import { loadSource } from '../../../formats/load-source.ts';
import type { Source } from '../../../formats/run-spec.ts';
import { compose } from './compose.ts';
import { draftOf } from './draft-of.ts';

const api = { compose, draftOfSource: (source: Source) => draftOf(loadSource(source)) };

export type EditorApi = typeof api;

expose(api);
