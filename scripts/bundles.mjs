// Builds the bundles that are named as arguments, or else all of them.
import { isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { eagerImports } from './eager-imports.mjs';
import { buildElement } from './element-bundle.mjs';
import { BROWSERS, inlineStyles, outweighHost } from './embedded-styles.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const inSource = (id) => relative(join(ROOT, 'src'), id).replaceAll(sep, '/');
/** The components import these from dist/lib, so that an app that uses the library too has them once. */
const isInLibrary = (id) => isAbsolute(id) && /^(core|formats|diagram|library)\//.test(inSource(id));

const sharingTheLibrary = (prefix, output) => ({
  external: (id) => /^react(\/|$)/.test(id) || isInLibrary(id),
  makeAbsoluteExternalsRelative: false,
  output: { paths: (id) => (isInLibrary(id) ? prefix + inSource(id).replace(/\.ts$/, '.js') : id), ...output },
});

/** An entry as one file. Loading hundreds of modules one by one costs Node a quarter of a second and 30 MB more. */
const forNode = (name) => ({
  outDir: 'dist/lib',
  minify: false,
  ssr: `src/${name}.ts`,
  // V8 folds a constant into the inner loops, but not a variable.
  rolldownOptions: { output: { entryFileNames: `${name}.js`, topLevelVar: false } },
});

/** Each is Vite's `build` option, or a function that does the whole build. */
const BUNDLES = {
  element: buildElement,
  node: forNode('index'),
  cli: forNode('cli/main'),
  // The entry that an app's bundler takes, so that it can drop what is unused and share the rest with the components.
  modules: {
    outDir: 'dist/lib',
    minify: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'modules' },
    rolldownOptions: sharingTheLibrary('./'),
  },
  // The library for a plain HTML page, which cannot resolve the names of packages.
  library: {
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'eigenchase' },
    rolldownOptions: { output: { minify: true } },
  },
  // What `eigenchase figure` draws maps and plots with. React is inside, since an install need not have it.
  plots: {
    lib: { entry: 'src/react/print/index.tsx', formats: ['es'], fileName: 'plots' },
    rolldownOptions: { output: { minify: true } },
  },
  react: {
    outDir: 'dist/react',
    emptyOutDir: true,
    lib: { entry: 'src/react/public/index.ts', formats: ['es'], fileName: 'index' },
    rolldownOptions: sharingTheLibrary('../lib/', { postBanner: "'use client';" }),
  },
};

// Any other value would compile JSX for React's development runtime.
process.env.NODE_ENV = 'production';

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(BUNDLES)) {
  if (!Object.hasOwn(BUNDLES, name)) throw new Error(`The bundles are ${Object.keys(BUNDLES).join(', ')}.`);
  if (typeof BUNDLES[name] === 'function') {
    await BUNDLES[name]();
    continue;
  }
  await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"production"' },
    css: { postcss: { plugins: [outweighHost] } },
    plugins: [BUNDLES[name].ssr ? eagerImports : inlineStyles],
    build: {
      outDir: 'dist',
      emptyOutDir: false,
      reportCompressedSize: false,
      cssTarget: BROWSERS,
      ...BUNDLES[name],
    },
  });
}
