import { create } from './elements';

const STRING = /"(?:[^"\\\n]|\\.)*"/;
const KEYWORD =
  /(?<![.\w$])(?:break|const|continue|do|else|false|for|function|if|let|new|null|of|return|true|while|yield)\b/;
const TOKEN = new RegExp(`(${STRING.source}|${KEYWORD.source})`);

/** Marks the strings and keywords of generated JavaScript. */
export function colourCode(code: string): (Node | string)[] {
  // Splitting on a group puts the tokens at the odd places.
  return code.split(TOKEN).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return create('span', piece.startsWith('"') ? 'string' : 'keyword', piece);
  });
}
