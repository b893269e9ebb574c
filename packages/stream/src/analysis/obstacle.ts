/** How each kind of obstacle is written. The plan keeps no offsets, so the text is searched. */
const SPELLINGS = {
  'sibling from end': /:(nth-last-[\w-]+\([^()]*\)?|(last|only)-[\w-]+)|last\(\)/gi,
  'set from end': /:(last(?![\w-])|(eq|nth|lt|gt)\(\s*-\d+\s*\))|last\(\)/gi,
  position: /:(nth-[\w-]+\([^()]*\)?|(first|only)-[\w-]+)/gi,
  following: /[+~](?!=)\s*[\w-]*|[\w-]*following[\w-]*::[\w*-]*/gi,
  preceding: /[\w-]*preceding[\w-]*::[\w*-]*|[+~](?!=)\s*[\w-]*/gi,
  ancestor: /(parent|ancestor[\w-]*)::.*|\.\..*/gi,
  content:
    /:(has|i?contains|text-[\w-]+|has-text|empty|parent)\b(\([^()]*\)?)?|(parent|ancestor[\w-]*)::.*/gi,
};

/** Strings and attribute tests are blanked, and so is what lies in a `:has()`: that is in the record. */
const PASSED_OVER = /"[^"]*"|'[^']*'|\[[^\]]*[~=][^\]]*]|(?<=:has\()([^()]|\([^()]*\))*(?=\))/g;

/** Thrown by the analysis at the first part that needs the whole file. */
export class Obstacle extends Error {
  /** `part` is a kind in `SPELLINGS`, or the text itself. */
  constructor(private readonly part: keyof typeof SPELLINGS | { readonly text: string } | null) {
    super();
  }

  /** The part of `selector` that is at fault; failing that, all of it. */
  partOf(selector: string): string {
    const { part } = this;
    if (typeof part !== 'string') return part?.text ?? selector;
    const blanked = selector.replace(PASSED_OVER, (found) => '_'.repeat(found.length));
    const [found] = [blanked, selector].flatMap((text) => [...text.matchAll(SPELLINGS[part])]);
    return found ? selector.slice(found.index, found.index + found[0].length).trim() : selector;
  }
}

/** Runs an analysis of `selector`. Gives its result, or the part that needs the whole file. */
export function attempt<T>(selector: string, analyse: () => T): T | { readonly obstacle: string } {
  try {
    return analyse();
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    const part = error.partOf(selector);
    return { obstacle: `'${part.length > 80 ? `${part.slice(0, 80)}…` : part}'` };
  }
}
