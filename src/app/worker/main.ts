import { expose } from 'comlink';
import * as analysis from './analysis.ts';
import * as breakpoints from './breakpoints.ts';
import * as compare from './compare.ts';
import { record, recordTrace, withSuitableMethod } from './current-run.ts';
import * as explore from './explore.ts';
import * as exports from './exports.ts';
import * as inspect from './inspect.ts';
import * as logs from './logs.ts';
import { fileSource, preview } from './preview.ts';
import { boardAt } from './sandbox.ts';
import { view } from './view.ts';

const api = {
  record,
  recordTrace,
  withSuitableMethod,
  view,
  preview,
  ...inspect,
  ...breakpoints,
  ...logs,
  ...compare,
  ...explore,
  ...exports,
  fileSource,
  boardAt,
  ...analysis,
};

export type WorkerApi = typeof api;

expose(api);
