import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

const SOURCE = normalizePath(fileURLToPath(new URL('../src/', import.meta.url)));

const LAZY_IMPORT = /\(await import\(('\.[^']+')\)\)|(?<!typeof )\bimport\(('\.[^']+')\)/g;

/** One script has nothing to fetch later. Modules that might start late would be wrapped, and shaken out less well. */
export const eagerImports = {
  name: 'eager-imports',
  enforce: 'pre',
  transform(code, id) {
    if (!id.startsWith(SOURCE) || !/\.tsx?$/.test(id)) return undefined;
    const imports = [];
    const eager = code.replace(LAZY_IMPORT, (_, awaited, promised) => {
      const name = `eagerModule${imports.length}`;
      imports.push(`import * as ${name} from ${awaited ?? promised};`);
      return awaited ? name : `Promise.resolve(${name})`;
    });
    return imports.join('') + eager;
  },
};
