// Builds the two classic scripts of src/element: the element's, and the one that goes into an HTML file.
import { fileURLToPath } from 'node:url';
import { build, mergeConfig, minify, normalizePath } from 'vite';
import { eagerImports } from './eager-imports.mjs';
import { trimmed } from './element-trim.mjs';
import { BROWSERS, inlineStyles, outweighHost } from './embedded-styles.mjs';

const ROOT = normalizePath(fileURLToPath(new URL('..', import.meta.url)));

/** React DOM alone would take a quarter of the element's budget. */
const PREACT = {
  'react-dom/client': 'preact/compat/client',
  'react/jsx-runtime': 'preact/compat/jsx-runtime',
  react: 'preact/compat',
};

/** SWC inlines what is used once, and Vite's own minifier then finds more to shorten. Together they save 5 kB. */
const squeezed = {
  name: 'squeeze',
  enforce: 'post',
  async generateBundle(_options, bundle) {
    const swc = await import('@swc/core');
    // A function that is moved into its caller as a closure would be made anew in each turn of a loop.
    const options = { ecma: 2022, compress: { passes: 2, reduce_funcs: false, keep_fargs: false }, mangle: true };
    for (const file of Object.values(bundle)) {
      const { code } = await swc.minify(file.code, options);
      file.code = (await minify(file.fileName, code)).code;
    }
  },
};

/** src/element/backend.ts makes workers of this function. The byte order mark means UTF-8 on a page of any encoding. */
const wrapped = {
  name: 'whole-script',
  enforce: 'post',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) file.code = `\uFEFF(function wholeScript(){${file.code}})();\n`;
  },
};

const classicScript = (name, plugins) => ({
  configFile: false,
  root: ROOT,
  publicDir: false,
  logLevel: 'warn',
  plugins: [eagerImports, inlineStyles, ...plugins, wrapped],
  css: { modules: { generateScopedName: '_[hash:base64:4]' }, postcss: { plugins: [outweighHost] } },
  resolve: { alias: PREACT },
  oxc: { jsx: { development: false } },
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    emptyOutDir: false,
    reportCompressedSize: false,
    target: BROWSERS,
    lib: { entry: `src/element/${name}.ts`, formats: ['iife'], name: 'unused', fileName: () => `${name}.js` },
    rolldownOptions: { treeshake: { propertyReadSideEffects: false }, checks: { bundlerTimings: false } },
  },
});

/** Writes dist/element.js. */
export const buildElement = () => build(classicScript('element', [trimmed, squeezed]));

export async function fileScript() {
  const [{ output }] = await build(mergeConfig(classicScript('html-file', []), { build: { write: false } }));
  return output[0].code;
}
