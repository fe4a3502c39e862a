import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';
import { FILE_SCRIPT } from '../src/formats/html-file.ts';

/** Every browser that runs the page takes woff2, so the other font formats are never asked for. */
const UNUSED = /\.(woff|ttf)$/;

/** Writes the service worker, with the list of the built files, beside them. */
export function offline(): Plugin {
  return {
    name: 'offline',
    apply: 'build',
    writeBundle({ dir = '' }) {
      const files = readdirSync(dir, { recursive: true, encoding: 'utf8' })
        .map((file) => file.replaceAll(sep, '/'))
        .filter((file) => file.includes('.') && !UNUSED.test(file))
        .sort();
      // The other files have their content's hash in their names.
      const version = createHash('sha256')
        .update(files.join())
        .update(readFileSync(join(dir, 'index.html')))
        .update(readFileSync(join(dir, FILE_SCRIPT)))
        .digest('hex')
        .slice(0, 16);
      const worker = readFileSync(new URL('../src/app/offline/service-worker.js', import.meta.url), 'utf8');
      writeFileSync(join(dir, 'service-worker.js'), `const BUILD = ${JSON.stringify({ version, files })};\n${worker}`);
    },
  };
}
