/** `plain` is text with no mark of any language. It is read as MATLAB, except where another language would differ. */
export type LanguageName = 'plain' | 'matlab' | 'julia' | 'python' | 'r' | 'mathematica' | 'c' | 'javascript';

/** What `*` and `^` do: linear algebra, or entry by entry. A bare list has no product of its own. */
export type Algebra = 'matrix' | 'array' | 'list';

export interface Language {
  name: LanguageName;
  title: string;
  /** Of a literal, and of what `eye` and its kin make. */
  algebra: Algebra;
  firstIndex: 0 | 1;
  /** How `a^b^c` is grouped. */
  powers?: 'left' | 'right';
  /** Whether two names can stand for one array, so that a call or an assignment may change it under the other. */
  sharesArrays?: boolean;
  /** Whether `eye` and `ones` with no `np.` before them are SymPy's. */
  symbolic?: boolean;
}

export const PLAIN: Language = { name: 'plain', title: 'MATLAB literal', algebra: 'matrix', firstIndex: 1 };
const MATLAB: Language = { ...PLAIN, name: 'matlab', title: 'MATLAB or Octave', powers: 'left' };
const JULIA: Language = { ...PLAIN, name: 'julia', title: 'Julia', powers: 'right', sharesArrays: true };
const R: Language = { name: 'r', title: 'R source', algebra: 'array', firstIndex: 1, powers: 'right' };
const MATHEMATICA: Language = { ...R, name: 'mathematica', title: 'Mathematica' };
const PYTHON: Language = { ...R, name: 'python', title: 'NumPy', firstIndex: 0, sharesArrays: true };
const C: Language = { ...PYTHON, name: 'c', title: 'C or Java' };
const JAVASCRIPT: Language = { ...PYTHON, name: 'javascript', title: 'JavaScript' };

/** The first mark that is found names the language, so the surest come first. */
const MARKS: [RegExp, Language][] = [
  [/julia>|^ *using [A-Z][\w, ]*$/m, JULIA],
  [/\b(?:j?np|numpy|scipy|sympy|torch|sp)\.|^>>> |In \[\d|Out\[\d+\]:|^(?:from \S+ import|import [\w., ]+$)/m, PYTHON],
  [/\b(?:double|float|int|long)(?:\[| +\**\w+ *[[=(;])|std::|Eigen::|System\.out|(?:^|; ?)\w+ ?<<\s?[-+.\d]/m, C],
  [/\b(?:const|let|var) [\w{[]|console\.log|\b(?:math|numeric)\.(?:eig|matrix)|\bMath\./, JAVASCRIPT],
  [/<-|%\*%|\b(?:[rc]bind|polyroot)\(|\bmatrix\( *[-\w]|= *c\(|^(?![\s\S]*\bc *=)[\s\S]*\bc\(/, R],
  [
    /In\[\d|Out\[\d+\][=/]|(?<![\w^}])\{\s*[-+{(.\w\\π]|\b(?:[A-Z]\w{1,20}Matrix|Eigen\w+|N?Solve|N?Roots)\[/,
    MATHEMATICA,
  ],
  [
    /\b(?:array|asarray|tensor|Rational|poly1d|Poly|symbols|Symbol|range)\(|\b[Mm]atrix\( *[[\d'"](?![^)]{0,200};)/,
    PYTHON,
  ],
  [/;;|\d\/\/\d|[\d)*]im\b|\b(?:Float|ComplexF|U?Int)\d+\b|\d(?:pi|[π√])|\w\.\(|\w!\(/, JULIA],
  [/\bdtype\b|\.T\b|[\w\])] ?@ ?[\w[(]|\w\[\d+\]\[|\bprint\(|\blinalg\.|\bmatrix\(/, PYTHON],
  [/\b(?:eigvals|eigen|eigvecs|diagm|println|(?:Sym)?Tridiagonal|Diagonal|Symmetric|Hermitian|fill)\(/, JULIA],
  [/^ *(?:K?>>|octave)|\b(?:clear|clc|disp|fprintf|syms|eig|roots)\b|\.'/m, MATLAB],
];

export function languageOf(sample: string): Language {
  const language = MARKS.find(([mark]) => mark.test(sample))?.[1] ?? PLAIN;
  const symbolic = language === PYTHON && /\bsympy\b|\b(?:Matrix|Rational)\(/.test(sample);
  return symbolic ? { ...language, title: 'SymPy', symbolic } : language;
}

export const isMatlabLike = ({ name }: Language): boolean => name === 'plain' || name === 'matlab';
