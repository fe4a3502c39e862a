import type { Plugin } from 'vite';
import { FILE_SCRIPT } from '../src/formats/html-file.ts';
import { fileScript } from './element-bundle.mjs';

/** Puts the HTML file's script beside the site, where Export and `eigenchase html` find it. */
export function htmlFileScript(): Plugin {
  return {
    name: 'html-file-script',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: FILE_SCRIPT, source: await fileScript() });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${FILE_SCRIPT}`, (_request, response, next) => {
        fileScript().then((script: string) => response.end(script), next);
      });
    },
  };
}
