import {
  contextsOf,
  equalsLower,
  lowerCase,
  queryUnder,
  type Host,
  type Query,
} from '@joyquery/core';
import { hostOf, selectAll, selectOne, tidyText } from '@joyquery/support';
import { baseUrlOf, resolveUrl } from './base-url';
import { setKey } from './keys';
import type { CompiledField, Reading } from './shape';
import type { ExtractOptions } from './types';

const URL_ATTRIBUTE = /^(href|src|action|poster)$/;

/** Reads fields under the elements of one tree. */
export class RecordReader {
  private readonly host: Host<unknown>;
  private readonly query: Query<unknown>;
  private readonly options: ExtractOptions<never>;
  /** Looked for only once a URL is read. */
  private baseUrl: string | null | undefined = undefined;

  /** `node` is any node of the tree. */
  constructor(
    private readonly node: object,
    options: ExtractOptions<never>,
  ) {
    this.host = hostOf(node, options.xml);
    this.query = queryUnder(this.host, this.host.unwrap(node), null);
    // Naming the kind of document saves each search a climb to the root.
    this.options = { ...options, xml: !this.host.html };
  }

  record(fields: readonly CompiledField[], context: object): Record<string, unknown> {
    const record = {};
    for (const field of fields) setKey(record, field.name, this.value(field, context));
    return record;
  }

  value({ isList, program, reading }: CompiledField, context: object): unknown {
    const { options } = this;
    if (!isList) {
      const match = program ? selectOne(program, context, options) : this.scopesOf(context)[0];
      return match ? this.read(reading, match) : null;
    }
    const matches = program ? selectAll(program, context, options) : this.scopesOf(context);
    const values = matches.map((match) => this.read(reading, match));
    return reading.kind === 'attribute' ? values.filter((value) => value !== null) : values;
  }

  /** What `:scope` stands for: the context's elements, or a document's root. */
  private scopesOf(context: object): object[] {
    const { host } = this;
    return contextsOf(context)
      .map((node) => queryUnder(host, host.unwrap(node), null).scope)
      .filter((scope) => scope !== null)
      .map(host.wrap);
  }

  private read(reading: Reading, element: object): unknown {
    switch (reading.kind) {
      case 'text':
        return tidyText(this.query, this.host.unwrap(element));
      case 'attribute':
        return this.attribute(this.host.unwrap(element), reading.name);
      case 'function':
        // The function may change the tree, and with it any text that was noted.
        this.query.memo = undefined;
        return reading.call.call(undefined, element);
      case 'record':
        return this.record(reading.fields, element);
    }
  }

  private attribute(element: unknown, written: string): string | null {
    const { html, attribute, attributes } = this.host;
    const name = html ? lowerCase(written) : written;
    const value = attribute(element, name);
    if (value !== null) return URL_ATTRIBUTE.test(name) ? this.absolute(value) : value;
    if (!name.includes(':') && name !== 'xmlns') return null;
    const inNamespace = attributes(element, this.query).find((one) =>
      html ? equalsLower(one.name, name) : one.name === name,
    );
    return inNamespace?.value ?? null;
  }

  private absolute(url: string): string {
    if (this.baseUrl === undefined) {
      const { base } = this.options;
      this.baseUrl = baseUrlOf(this.host, this.node, typeof base === 'string' ? base : base?.href);
    }
    return this.baseUrl === null ? url : (resolveUrl(url, this.baseUrl) ?? url);
  }
}
