// How the kinds of statement are told apart by their text, before any is read into a tree.

/** Statements that neither hold data nor change any. */
export const IDLE =
  /^(?:(?:import|from|using|package|library|require|format|close|clc|pkg|hold|grid|syms|tic|toc|return(?= *0?$)|pass|main)\b(?! *(?:=|<-))|(?:const|let|var) [^=]*= *require\(|(?:dim|row|col)names\(|[\w, ]+= *(?:\w+\.)?(?:symbols|Symbol|var|sym(?=\(['"]))\()/;
/** Calls that only show or measure what they are given. */
export const LOOKS =
  /^(?:(?:\w+\.){0,2}(?:p?print\w*|f?printf|disp|display|show|cat|str|size|det|rank|matrix_rank|trace|norm|cond|spy|plot|imshow|imagesc|allclose|is\w+|assert\w+|save\w*|charpoly|Print|Det|Tr|MatrixForm)[([]|console\.|plt\.|(?:std::)?cout\b|assert\b|@show\b|whos?\b|\w+\.(?:shape|dtype|ndim)$)/;
/** Calls that compute something new, and leave what they are given as it is. */
export const PURE = /^(?:\w+\.){0,2}linalg\.\w+\((?!.*overwrite)/;
export const SHOWS_NAME = /^(?:(?:p?print|println|disp|display)\(([\p{L}\d_]+)\)|([\p{L}_][\p{L}\d_]*))$/u;
/** Statements that may change any variable without naming it. */
export const OPAQUE = /^(?:load|eval|evalin|exec|run|source|include)\b(?! *=)/;
export const BLOCK = /^(?:for|parfor|while|if|elif|else|elseif|switch|try|except|with|do|def|function)\b(?! *(?:=|<-))/;
export const BLOCK_END = /^end(?:for|while|if|function|switch)?$/;
export const LOOP_NAMES = /^for\b[ (]*(?:(?:const|let|var) )?([\p{L}\d_, ()]{1,80}?) (?:in|of) /u;
/** A function with no inputs, such as a test. Where it starts the text, it only encloses the program. */
export const PROGRAM = /^(?:def|function) \w+ *(?:\( *(?:self)? *\))?:?$/;
export const WORDS_BEFORE_DATA = /(?:\p{L}{1,30} +){1,12}(?=\[\s*[-+.\d[]|\{\s*[-+.\d{])/uy;
/** Not `A: Matrix =`, where the second word is a type. */
export const LABEL_BEFORE_NAME = /(?!(?:const|let|var) )\p{L}[\p{L}\d ]{2,80}: +(?=\p{L}\d* *=)/uy;
export const PROSE = /^\p{L}+(?:[ ,'’]+[\p{L}\d]+)+[.:?!]?$/u;
