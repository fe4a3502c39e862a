/** Pairs the characters with their commands, which are parted by spaces. */
const commands = (characters: string, names: string): [string, string][] =>
  [...characters].map((c, i) => [c, `{\\${names.split(' ')[i]}}`]);

const spelled = (characters: string, spell: (c: string, index: number) => string): [string, string][] =>
  [...characters].map((c, i) => [c, spell(c, i)]);

/** Mathematics for what is not plain ASCII, and for what TeX would take as a command. */
const MATH = new Map<string, string>([
  ...spelled('#$%&_{}', (c) => `\\${c}`),
  ...spelled('−–|<>′’', (_, i) => `{${"--|<>''"[i]}}`),
  ...commands('αβγδεζηθικλμ', 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu'),
  ...commands('νξπρςστυφχψω', 'nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega'),
  ...commands('ϵϑϕϖϱ', 'epsilon vartheta phi varpi varrho'),
  ...commands('ΓΔΘΛΞΠΣΥΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'),
  // TeX has no commands for the Greek letters that look like Latin ones.
  ...spelled('ΑΒΕΖΗΙΚΜΝΟΡΤΧο', (_, i) => `\\mathrm{${'ABEZHIKMNOPTXo'[i]}}`),
  ...commands('\\~^·⋅⋮…⋯⋱', 'backslash sim wedge cdot cdot vdots ldots cdots ddots'),
  ...commands('∧∨×÷±∓⊕⊗∘∗†', 'wedge vee times div pm mp oplus otimes circ ast dagger'),
  ...commands('≤≥≠≈≡∈⊥‖⌈⌉⌊⌋⟨⟩', 'leq geq neq approx equiv in perp Vert lceil rceil lfloor rfloor langle rangle'),
  ...commands('←↑→↓↔↦', 'leftarrow uparrow rightarrow downarrow leftrightarrow mapsto'),
  ...commands('∞√✓∏∑∫∮∂∇∆ℓ', 'infty surd surd Pi Sigma int oint partial nabla Delta ell'),
  ...spelled('“”‘—', (_, i) => `\\mbox{${['``', "''", '`', '---'][i]}}`),
  ...spelled('ßøØłŁæÆ', (_, i) => `\\mbox{\\${'ss o O l L ae AE'.split(' ')[i]}}`),
  ['⁄', '/'],
  ['°', '{}^{\\circ}'],
]);

/** Combining marks, with their commands in mathematics and in text. */
const ACCENTS: Record<string, [math: string | undefined, text: string | undefined]> = {
  '\u0300': ['grave', '`'],
  '\u0301': ['acute', "'"],
  '\u0302': ['hat', '^'],
  '\u0303': ['tilde', '~'],
  '\u0304': ['bar', '='],
  '\u0305': ['bar', '='],
  '\u0306': ['breve', 'u'],
  '\u0307': ['dot', '.'],
  '\u0308': ['ddot', '"'],
  '\u030a': ['mathring', 'r'],
  '\u030b': [undefined, 'H'],
  '\u030c': ['check', 'v'],
  '\u0327': [undefined, 'c'],
  '\u20d7': ['vec', undefined],
};

const SUBSCRIPT = /[\u2080-\u209c\u1d62-\u1d6a\u2c7c]/;
const SUPERSCRIPT = /[²³¹\u2070-\u207f\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d61\u1d9c-\u1dbf]/;

const isPlain = (c: string): boolean => /^[ -~]$/.test(c) && !MATH.has(c);

/** One character, in mathematics. One that pdflatex has no glyph for is given by its code, so that it can be traced. */
function formulaOf(c: string): string {
  const known = isPlain(c) ? c : MATH.get(c);
  if (known !== undefined) return known;
  const simpler = c.normalize('NFKD');
  if (simpler === c) return `\\mbox{[U+${c.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]}`;
  const formula = mathOf(simpler);
  return SUBSCRIPT.test(c) ? `{}_{${formula}}` : SUPERSCRIPT.test(c) ? `{}^{${formula}}` : formula;
}

function withAccent(formula: string, mark: string): string {
  const [math, text] = ACCENTS[mark] ?? [];
  if (math) return `\\${math}{${formula}}`;
  return text && /^[a-z]$/i.test(formula) ? `\\mbox{\\${text}{${formula}}}` : formula + formulaOf(mark);
}

/** Each character with the marks on it. A character that has a command of its own, as ≠ has, stays whole. */
const clustersOf = (text: string): string[][] =>
  (text.match(/.\p{M}*/gsu) ?? []).map((cluster) => [...(MATH.has(cluster) ? cluster : cluster.normalize('NFD'))]);

const clusterFormula = ([base, ...marks]: string[]): string => marks.reduce(withAccent, formulaOf(base));

const mathOf = (text: string): string => clustersOf(text).map(clusterFormula).join('');

function clusterText(cluster: string[]): string {
  const [base, mark] = cluster;
  if (cluster.length === 1 && isPlain(base)) return base;
  const accent = cluster.length === 2 && /[a-z]/i.test(base) && ACCENTS[mark]?.[1];
  return accent ? `\\${accent}{${base}}` : `\\ensuremath{${clusterFormula(cluster)}}`;
}

/** Nothing in the text can act as a command, and nothing in it is beyond pdflatex. */
export const texOf = (text: string, math: boolean): string =>
  math ? `$${mathOf(text) || '{}'}$` : clustersOf(text).map(clusterText).join('');
