// One selector, and what is read of its matches, run on file after file. XML is read a record at a
// time if they allow it; otherwise the whole tree is built. The answer is the same.

import { isXPath } from '@joyquery/core';
import { ShapeReader } from '@joyquery/extract/readers';
import { MarkupFile, type ReadOptions, type Root, type Syntax } from '@joyquery/reader';
import { analyseFields } from './analysis/fields';
import { attempt } from './analysis/obstacle';
import { planRecords } from './analysis/record-plan';
import { checkXPathField, isComplete, SELECTORS, XPATH } from './front-ends';
import type { FrontEnd, Match, Settings } from './front-ends';
import { provisionalNamespaces, textsIn, withDeclared, type Namespaces } from './prefixes';
import { streamMatches, type Wanted } from './streamed-matches';

export interface SearchOptions extends Omit<Settings, 'xml' | 'base'>, Wanted {
  /** What will be read of each match: a shape, or else its entries. */
  readonly shape?: unknown;
  readonly fields?: readonly (readonly [name: string, field: unknown])[];
  readonly ignore?: string;
  /** Has the whole tree built. The text names the cause, if a file is too large for that. */
  readonly needsWholeTree?: string;
}

/** The search of one file. It gives arrays of matches, and closes the file when the loop ends. */
export interface Run extends AsyncIterable<Match[]> {
  readonly syntax: Syntax;
  readonly isStreamed: boolean;
  /** When streaming, it has at most a bare root. */
  readonly document: Root;
  /** What the engine needs to search below the matches. */
  readonly settings: Settings;
}

// These generators are not closures. V8 gives each generator function a hidden class in the old
// generation, through which a closure would keep each file's tree alive until a full collection.

function* oneBatch(
  matches: Match[],
  limit: number,
  failure?: { readonly error: unknown },
): Generator<Match[], void> {
  if (matches.length > 0) yield matches.length > limit ? matches.slice(0, limit) : matches;
  if (failure && matches.length < limit) throw failure.error;
}

async function* closingAfter(
  batches: Iterable<Match[]> | AsyncIterable<Match[]>,
  file: MarkupFile,
): AsyncGenerator<Match[], void> {
  try {
    yield* batches;
  } finally {
    await file.close();
  }
}

export class Search {
  /** The part of the selector or of a field that needs the whole file. */
  readonly obstacle: string | undefined;
  private readonly frontEnd: FrontEnd;
  /** The prefixes in use that the caller has left to the file. */
  private readonly filePrefixes = new Set<string>();
  private fieldsReadPageSettings = false;

  /** Throws for a bad selector or field. */
  constructor(
    private readonly selector: string,
    private readonly options: SearchOptions = {},
  ) {
    if (typeof selector !== 'string') throw new TypeError('The selector must be a string');
    const { shape, fields, ignore, namespaces: given = {} } = options;
    this.frontEnd = isXPath(selector) ? XPATH : SELECTORS;
    const provisional = provisionalNamespaces(textsIn([selector, shape, fields, ignore]), given);
    // A word before a `|` may lie in a string. The real prefixes are those the compiler looks up.
    const watched = new Proxy(provisional, {
      get: (_, prefix: string) => {
        if (!Object.hasOwn(given, prefix)) this.filePrefixes.add(prefix);
        return provisional[prefix];
      },
    });
    const settings = this.settingsWith(this.frontEnd === XPATH ? given : watched);
    const streaming = attempt(selector, () => {
      const streamable = this.frontEnd.streamable(selector, settings);
      planRecords(streamable.paths);
      return streamable;
    });
    const inFields = this.checkFields(
      provisional,
      watched,
      'rest' in streaming && !!streaming.rest,
    );
    this.obstacle =
      options.needsWholeTree ?? ('obstacle' in streaming ? streaming.obstacle : inFields);
  }

  async open(source: unknown, readOptions: ReadOptions = {}): Promise<Run> {
    const file = await MarkupFile.open(source, {
      namespaces: this.options.namespaces,
      ...readOptions,
    });
    const isStreamed = file.syntax === 'xml' && this.obstacle === undefined;
    try {
      const { batches, ...known } = await (isStreamed ? this.stream(file) : this.readWhole(file));
      return {
        ...known,
        syntax: file.syntax,
        isStreamed,
        [Symbol.asyncIterator]: () => closingAfter(batches, file),
      };
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  /** Gives the obstacle, if there is one. `findsOtherNodes` says that the records are not elements. */
  private checkFields(provisional: Namespaces, watched: Namespaces, findsOtherNodes: boolean) {
    const { fields, ignore, namespaces } = this.options;
    const shape = 'shape' in this.options ? this.options.shape : fields && new Map(fields);
    if (!('shape' in this.options) && !fields) return undefined;
    const uses = new ShapeReader(shape, { ...this.settingsWith(provisional), ignore }).uses();
    const pathsOf = (text: string) => SELECTORS.streamable(text, this.settingsWith(watched)).paths;
    // The analysis ends at the first obstacle, but every prefix must be noted.
    for (const { text, language } of uses) {
      if (text?.includes('|') && language === 'selector') attempt(text, () => pathsOf(text));
    }
    if (findsOtherNodes && uses.some(({ text }) => text !== null))
      return `'${this.selector}' with fields`;
    const checkXPath = (text: string) => checkXPathField(text, this.settingsWith(namespaces));
    const analysis = analyseFields(uses, { pathsOf, checkXPath });
    if ('obstacle' in analysis) return analysis.obstacle;
    this.fieldsReadPageSettings = analysis.readsPageSettings;
    return undefined;
  }

  private settingsWith(namespaces: Namespaces | undefined): Settings {
    const { dialect = 'jquery', functions, compiler_cache_max } = this.options;
    return { dialect, functions, namespaces, compiler_cache_max };
  }

  private settingsFor(file: MarkupFile, declared: Namespaces): Settings {
    const namespaces = withDeclared(this.options.namespaces, this.filePrefixes, declared);
    return { ...this.settingsWith(namespaces), xml: file.syntax === 'xml', base: file.url };
  }

  private async stream(file: MarkupFile) {
    const { selector } = this;
    const missing = [...this.filePrefixes].filter((prefix) => prefix !== 'xml');
    const settings = this.settingsFor(
      file,
      missing.length > 0 ? await file.declarationsOf(missing) : {},
    );
    const { paths, rest } = this.frontEnd.streamable(selector, settings);
    const plan = planRecords(paths);
    const readsPageSettings = plan.readsPageSettings || this.fieldsReadPageSettings;
    const streaming = { ...this.options, selector, plan, rest, readsPageSettings };
    return { settings, ...(await streamMatches(file, streaming)) };
  }

  private async readWhole(file: MarkupFile) {
    const { limit = Infinity, where } = this.options;
    const why = file.syntax === 'xml' ? `, and ${this.obstacle} needs the whole file` : '';
    const { document, failure } = await file.readTree(why);
    const settings = this.settingsFor(file, document.namespaces);
    const lacksPrefix = [...this.filePrefixes].some((prefix) => !settings.namespaces![prefix]);
    if (failure && lacksPrefix) throw failure.error;
    const wantsFirst = limit === 1 && !where && !failure;
    let matches = this.frontEnd.all(this.selector, document, settings, wantsFirst);
    if (failure) matches = matches.filter((match) => isComplete(match, failure.open));
    if (where) matches = matches.filter(where);
    return { document, settings, batches: oneBatch(matches, limit, failure) };
  }
}
