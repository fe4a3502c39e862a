// Leaves out of the element what it cannot reach, and the bundler cannot tell. The HTML file's script is not trimmed.
import { Visitor } from 'vite';

/** Modules that give way to src/element/left-out.ts. They read files, or serve the site's menus and its glossary. */
const LEFT_OUT = [
  '/src/formats/binary/read-binary.ts',
  '/src/formats/collections/mpsolve.ts',
  '/src/formats/frame-file.ts',
  '/src/formats/pair.ts',
  '/src/react/player/WithTerms.tsx',
  '/src/viewer/worker/factorizations.ts',
  '/src/viewer/worker/labels.ts',
  '/src/viewer/worker/own-frames.ts',
];

const without = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'undefined']));

/** Properties, constants and functions that the element never uses: where they are, and what stands in for each. */
const UNREAD = [
  // Only the site's menus and panels read these.
  [/\/core\/methods\//, { listings: '{}', summary: '""', inner: 'undefined', FACTORIZATION_OFFERS: '{}' }],
  [
    /\/core\/methods\/.*\/methods?\.ts$/,
    {
      diagnostics: '[]',
      eigenvectors: 'undefined',
      nullVector: 'undefined',
      factors: 'undefined',
      leadingBlock: 'undefined',
    },
  ],
  [/\/core\/methods\/options\.ts$/, { help: '""', label: '""', placeholder: '""', note: '""', shown: 'undefined' }],
  [/\/core\/problems\/gallery\//, { note: '""' }],
  // Our colours are given as RGB, and are only mixed.
  [/\/d3-color\//, { named: '{}', ...without('lab hcl hcl2lab cubehelix hsl brighter darker formatHsl formatHex8') }],
  [/\/d3-scale\//, without('tickFormat')],
  // React draws. A selection only carries the listeners of a zoom or a drag.
  [/\/d3-selection\//, without('selectAll selectChild selectChildren data enter exit join merge order sort attr')],
  [/\/d3-selection\//, without('classed text html raise lower append insert remove clone dispatch')],
  [/\/d3-zoom\//, without('schedule')],
  [/\/d3-interpolate\//, without('zoom')],
];

/** No zoom of ours is animated, so there is never a transition to interrupt. */
const NO_TRANSITIONS = `
import { selection } from 'd3-selection';
selection.prototype.interrupt = function () { return this; };
export function interrupt() {}`;

/** Each edit is a node and its new text. They are in order, and do not overlap. */
const edited = (code, edits) =>
  edits.reduceRight((text, [{ start, end }, inserted]) => text.slice(0, start) + inserted + text.slice(end), code);

const constantsOf = (program) =>
  program.body
    .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
    .flatMap((statement) => (statement?.type === 'VariableDeclaration' ? statement.declarations : []));

function withoutUnread(program, standIns) {
  const edits = [];
  const replace = (node, { name }, sign) => {
    if (Object.hasOwn(standIns, name)) edits.push([node, name + sign + standIns[name]]);
  };
  const visitor = new Visitor({
    ObjectExpression({ properties }) {
      for (const property of properties) replace(property, property.key ?? {}, ':');
    },
    FunctionDeclaration(node) {
      if (standIns[node.id?.name] === 'undefined') edits.push([node.body, '{}']);
    },
  });
  visitor.visit(program);
  for (const constant of constantsOf(program)) replace(constant, constant.id, '=');
  const isInner = ([node]) => edits.some(([{ start, end }]) => start < node.start && node.end <= end);
  return edits.filter((edit) => !isInner(edit)).sort(([a], [b]) => a.start - b.start);
}

/** A constant that is made by a call, such as a listing or a colour scheme, is then dropped if nothing reads it. */
const withPureConstants = (program, code) =>
  constantsOf(program).flatMap(({ init }) =>
    init && /^(Call|Object|Array)Expression$/.test(init.type)
      ? [[init, `/* @__PURE__ */ (() => (${code.slice(init.start, init.end)}))()`]]
      : [],
  );

export const trimmed = {
  name: 'trim-element',
  load(id) {
    if (id.includes('/node_modules/d3-transition/')) return NO_TRANSITIONS;
    const leftOut = id.includes('/node_modules/fflate/') || LEFT_OUT.some((path) => id.endsWith(path));
    return leftOut ? "export * from '/src/element/left-out.ts';" : undefined;
  },
  transform(code, id) {
    // The default export holds on to the whole of Preact.
    if (id.includes('/node_modules/zustand/')) return code.replace('import React from', 'import * as React from');
    if (!/\/src\/.*\.tsx?$|\/node_modules\/d3-/.test(id)) return undefined;
    const standIns = Object.assign({}, ...UNREAD.filter(([place]) => place.test(id)).map(([, names]) => names));
    const lean = Object.keys(standIns).length > 0 ? edited(code, withoutUnread(this.parse(code), standIns)) : code;
    return edited(lean, withPureConstants(this.parse(lean), lean));
  },
};
