import { expose } from 'comlink';
import * as analysis from './analysis.ts';
import { record, recordTrace, withSuitableMethod } from './current-run.ts';
import { preview } from './preview.ts';
import { view } from './view.ts';

const api = { record, recordTrace, withSuitableMethod, view, preview, ...analysis };

export type WorkerApi = typeof api;

expose(api);
