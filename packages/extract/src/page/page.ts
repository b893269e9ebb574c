import {
  createQuery,
  ELEMENT_NODE,
  entriesOf,
  lowerCase,
  queryUnder,
  topOf,
  type Host,
  type Query,
} from '@joyquery/core';
import { hostOf, isMarkedHidden, tidy, tidyText } from '@joyquery/support';
import { Finder } from './finder';
import { decimalMarkOf } from '../filters/number';
import type { ExtractOptions } from '../types';
import { attributeOf, isProperty, isUrlAttribute, nearestLanguage } from './attributes';
import { baseUrlOf, resolveUrl } from './base-url';
import { isLoaded } from './loaded';
import { markupOf, tagNameOf } from './markup';
import { nextText, ownText, wholeText, type IsLeftOut } from './plain-text';
import type { PageSettings } from './settings';

/** All that holds nodes, and that a change to the tree would make stale. */
interface Memos {
  /** Any node of the tree. */
  readonly node: object;
  readonly query: Query<unknown>;
  readonly finder: Finder;
  ignoreQuery?: Query<unknown>;
}

/** Reads values from the elements of one document. Elements are in the host's own form. */
export class Page {
  readonly host: Host<unknown>;
  private readonly options: ExtractOptions<never>;
  private readonly allParts: { isLeftOut: IsLeftOut<unknown> };
  private readonly ownParts: { isLeftOut: IsLeftOut<unknown>; isOwn: true };
  private memos: Memos | undefined = undefined;
  /** Looked for only once a URL is read. */
  private baseUrl: string | null | undefined = undefined;

  constructor(
    node: object,
    options: ExtractOptions<never>,
    private readonly settings: PageSettings,
  ) {
    this.host = hostOf(node, options.xml);
    // Naming the kind of document saves each search a climb to the root.
    this.options = { ...options, xml: !this.host.html };
    const { ignore, omitsHidden } = settings;
    const isLeftOut = (element: unknown): boolean =>
      (omitsHidden && isMarkedHidden(this.query, element)) || this.isIgnored(element);
    this.allParts = { isLeftOut: ignore || omitsHidden ? isLeftOut : undefined };
    this.ownParts = { ...this.allParts, isOwn: true };
  }

  /** Must come before any reading, and again after `forget`. */
  open(node: object): void {
    if (this.memos !== undefined) return;
    const query = queryUnder(this.host, this.host.unwrap(node), null);
    this.memos = { node, query, finder: new Finder(query, this.options) };
  }

  forget(): void {
    this.memos = undefined;
  }

  /** Drops the memos in the middle of a record, unless the tree is `load`'s, which cannot change. */
  refresh(): void {
    const { node } = this.memos!;
    if (isLoaded(node)) return;
    this.forget();
    this.open(node);
  }

  get finder(): Finder {
    return this.memos!.finder;
  }

  private get query(): Query<unknown> {
    return this.memos!.query;
  }

  isIgnored(element: unknown): boolean {
    const { host } = this;
    const { ignore } = this.settings;
    if (ignore === null) return false;
    const query = (this.memos!.ignoreQuery ??= createQuery(
      host,
      null,
      null,
      // `:scope` is the root element, whichever record is read first.
      queryUnder(host, topOf(host, this.query.root), null).scope ?? element,
      ignore.functions,
    ));
    return Boolean(entriesOf(ignore.program, host).matches(element, query));
  }

  text(element: unknown, isTidy = true): string {
    const { query, allParts } = this;
    return isTidy
      ? tidyText(query, element, allParts)
      : wholeText(query, element, allParts.isLeftOut);
  }

  ownText(element: unknown, isTidy: boolean): string {
    return isTidy ? tidyText(this.query, element, this.ownParts) : ownText(this.query, element);
  }

  nextText(element: unknown, isTidy: boolean): string {
    const text = nextText(this.query, element, this.allParts.isLeftOut);
    return isTidy ? tidy(text) : text;
  }

  /** With `keepsEmpty`, `src=""` stays empty, where it would otherwise be the page's own URL. */
  attribute(element: unknown, written: string, keepsEmpty: boolean): string | null {
    const { query } = this;
    // XPath's `/` is the document.
    if (this.host.nodeType(element) !== ELEMENT_NODE) return null;
    const name = this.host.html ? lowerCase(written) : written;
    const value = attributeOf(query, element, name);
    if (value !== null) return this.attributeValue(name, value, keepsEmpty);
    if (!isProperty(written)) return null;
    if (written === 'tagName') return tagNameOf(query, element);
    if (written === 'innerText' || written === 'textContent') {
      return this.text(element, written === 'innerText');
    }
    return markupOf(query, element, written, this.allParts.isLeftOut);
  }

  attributeValue(name: string, value: string, keepsEmpty: boolean): string {
    if (!isUrlAttribute(name)) return value;
    if (keepsEmpty && value.trim() === '') return '';
    const base = this.base();
    return base === undefined ? value : (resolveUrl(value, base) ?? value);
  }

  absolute(url: string): string | null {
    return resolveUrl(url, this.base()) ?? null;
  }

  decimalMarkAt(element: object | undefined): string {
    const { decimalMark } = this.settings;
    if (decimalMark !== null) return decimalMark;
    const language = element && nearestLanguage(this.query, this.host.unwrap(element));
    return (language && decimalMarkOf(language)) || '.';
  }

  private base(): string | undefined {
    if (this.baseUrl === undefined)
      this.baseUrl = baseUrlOf(this.host, this.memos!.node, this.options.base);
    return this.baseUrl ?? undefined;
  }
}
