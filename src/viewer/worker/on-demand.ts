export * from './analysis.ts';
export * from './exports.ts';
export * from './preview.ts';
export { summarize } from './record.ts';
