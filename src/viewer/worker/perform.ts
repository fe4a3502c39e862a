import type { ModuleName, Modules } from './modules.ts';

/** The functions that a backend can run. A bundle holds only the code that its table names. */
export type ModuleTable = { [Name in ModuleName]?: () => Promise<Partial<Modules[Name]>> };

export async function perform(
  table: ModuleTable,
  module: ModuleName,
  name: string,
  values: unknown[],
): Promise<unknown> {
  const work = Reflect.get((await table[module]?.()) ?? {}, name);
  if (!work) throw new Error(`This build does not include ${module}.${name}.`);
  return work(...values);
}
