import { compileShape } from '../fields/compile';
import type { CompiledField } from '../fields/compiled';
import { usesOf, type Use } from './uses';
import { isNothing, valueOf } from './values';
import { containerOf } from './xpath-matches';
import { recordOf } from '../keys';
import { Page } from '../page/page';
import { settingsOf, type PageSettings } from '../page/settings';
import type { ExtractOptions } from '../types';

/**
 * Reads records of one shape from one document. They share memos, so that all of them together take
 * linear time. A context is any node that XPath can find, or an array of nodes that is not empty.
 */
export class ShapeReader {
  readonly keys: readonly string[];
  /** How many records have been read. */
  count = 0;
  /** For each key, in how many of them it was neither `null` nor `[]`. */
  readonly found: number[];
  private readonly fields: readonly CompiledField[];
  private readonly settings: PageSettings;
  private page: Page | undefined = undefined;

  /** Checks the shape and the options. `omitsHidden` is for the rows of a table. */
  constructor(
    shape: unknown,
    private readonly options: ExtractOptions<never>,
    omitsHidden = false,
  ) {
    this.fields = compileShape(shape, options);
    this.settings = settingsOf(options, omitsHidden);
    this.keys = this.fields.map(({ name }) => name);
    this.found = this.fields.map(() => 0);
  }

  uses(): Use[] {
    return usesOf(this.fields, this.options.ignore ?? undefined);
  }

  /** In the order of `keys`. */
  values(context: object): unknown[] {
    const page = this.pageOf(
      Array.isArray(context) ? context[0] : containerOf(context, this.options.xml),
    );
    const { fields, found } = this;
    const values = new Array<unknown>(fields.length);
    for (let place = 0; place < fields.length; place++) {
      values[place] = valueOf(page, fields[place], context);
      if (!isNothing(values[place])) found[place]++;
    }
    this.count++;
    return values;
  }

  record(context: object): Record<string, unknown> {
    return recordOf(this.keys, this.values(context));
  }

  /** The record for a context in which nothing can be found. */
  blank(): Record<string, unknown> {
    return recordOf(
      this.keys,
      this.fields.map(({ isList }) => (isList ? [] : null)),
    );
  }

  /** Lets go of every node and memo. Call it between records when the tree has changed. */
  forget(): void {
    this.page?.forget();
  }

  pageOf(node: object): Page {
    const page = (this.page ??= new Page(node, this.options, this.settings));
    page.open(node);
    return page;
  }
}
