import { encodeLink, type LinkState } from './link.ts';

/** The script that plays a link. The build puts it beside the site's index.html. */
export const FILE_SCRIPT = 'html-file.js';

/** Not `eigen-chase`, so that a notebook can show such a file beside that element. */
export const FILE_TAG = 'eigen-chase-file';

/** A longer problem is of no use to a reader. */
const MAX_QUOTED_LENGTH = 20_000;

const asText = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Minified code has these only in strings and patterns, where the escape means the same. */
const asScript = (code: string): string => code.replace(/^\uFEFF/, '').replace(/<(?=\/script|!--)/gi, '\\x3C');

const STYLES = `
:root { color-scheme: light dark; background: light-dark(#f6f5f0, #14161b); font: 14px / 1.45 system-ui, sans-serif; }
body { max-width: 1200px; margin: 12px auto; padding: 0 12px; }
h1 { margin: 0 0 8px; font-size: 16px; overflow-wrap: anywhere; }
details { margin-top: 8px; }
pre { overflow-x: auto; }
${FILE_TAG} { --eigenchase-height: clamp(420px, 100vh - 350px, 720px); }
`;

/** One page that plays the run with no server. `script` is the text of `FILE_SCRIPT`. */
export function htmlFile(link: LinkState, title: string, script: string): string {
  const { source } = link.spec;
  const quoted =
    'text' in source && source.text.length <= MAX_QUOTED_LENGTH
      ? `<details><summary>The problem as it was given</summary><pre>\n${asText(source.text)}</pre></details>\n`
      : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${asText(title)} · Eigenchase</title>
<link rel="icon" href="data:,">
<style>${STYLES}</style>
</head>
<body>
<main>
<h1>${asText(title)}</h1>
<noscript>This file needs JavaScript to play the run.</noscript>
<${FILE_TAG} link="${asText(encodeLink(link))}"></${FILE_TAG}>
${quoted}</main>
<script>${asScript(script)}</script>
</body>
</html>
`;
}
