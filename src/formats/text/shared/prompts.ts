const PROMPTS = String.raw`(?:K|EDU)?>>>?|octave[-\w.]*(?::\d+)?>|julia>|sage:|-->|In ?\[[\d *]*\] ?:=?|>(?= |$)`;

/** What a console writes before a command. */
export const PROMPT = new RegExp(PROMPTS, 'my');
export const PROMPTED_LINE = new RegExp(String.raw`^[ \t]*(?:${PROMPTS})`, 'm');
/** What a notebook writes before a result. */
export const RESULT_MARK = /Out ?\[\d+\](?:\/\/\w+)? *[:=]/y;

/** What a console writes before the further lines of a command, which depends on its prompt. */
export function continuationOf(prompt: string): RegExp | undefined {
  if (prompt === '>') return /\+(?= )|\.\.\.(?= +[[\]])/y;
  return /^(?:>>>|In |sage)/.test(prompt) ? /[ \t]*\.{3,4}:?(?=\s|$)/y : undefined;
}
