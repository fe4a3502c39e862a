export const FONT_SIZE = 10;
export const LINE_HEIGHT = 12;

const emsOf = (character: string): number =>
  /[ ijlt.,:;()|‖/]/.test(character) ? 0.32 : /[mwMW%]/.test(character) ? 0.9 : /[a-z]/.test(character) ? 0.58 : 0.66;

/** A generous estimate, so that a layout needs no DOM and still holds where a saved plot meets another font. */
export const widthOf = (text: string, fontSize = FONT_SIZE): number =>
  fontSize * [...text].reduce((ems, character) => ems + emsOf(character), 0);

/** Breaks a text at its newlines, and at spaces where a line would be too wide. */
export function wrapped(text: string, width: number, fontSize = FONT_SIZE): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(' ').filter(Boolean)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(longer, fontSize) <= width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  });
}
