// How the styles of src/react travel in a bundle for other people's pages.

/** For older browsers `light-dark()` would be rewritten into a form that ignores the host's `color-scheme`. */
export const BROWSERS = ['chrome123', 'firefox120', 'safari17.5'];

const SCOPE = '.eigenchase.eigenchase';

/** A PostCSS plugin. Every rule gains the same weight, so ours keep their order among themselves and beat the host's. */
export const outweighHost = {
  postcssPlugin: 'outweigh-host',
  OnceExit(sheet) {
    const file = sheet.source.input.file ?? '';
    if (!/src[\\/]react[\\/].*(\.module|base)\.css/.test(file)) return;
    const scoped = (selector) => (selector === ':where(.eigenchase)' ? SCOPE : `${SCOPE} ${selector}`);
    const visit = (node) => {
      if (node.type === 'rule') node.selectors = node.selectors.map(scoped);
      else if (node.name !== 'keyframes') node.nodes?.forEach(visit);
    };
    visit(sheet);
  },
};

/** A Vite plugin. It puts the CSS Modules into the script, where src/react/public/sheet.ts expects them. */
export const inlineStyles = {
  name: 'inline-styles',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const sheets = Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.css'));
    const text = JSON.stringify(sheets.map(({ source }) => source).join(''));
    for (const { fileName } of sheets) delete bundle[fileName];
    for (const file of Object.values(bundle))
      if (file.type === 'chunk') file.code = file.code.replaceAll('BUNDLED_CSS_MODULES', () => text);
  },
};
