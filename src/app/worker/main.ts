import { expose } from 'comlink';
import * as analysis from './analysis.ts';
import { record } from './current-run.ts';

const api = { record, ...analysis };

export type WorkerApi = typeof api;

expose(api);
