import { isXPath, withoutXPathLabel } from '@joyquery/core';
import type { Use } from '@joyquery/extract/readers';
import { loadHtmlParser } from '@joyquery/reader';
import { selectAll } from '@joyquery/runtime';
import type { Match, Run } from '@joyquery/stream';
import { diagnose, type WhyOptions } from '@joyquery/why';
import { compileXPath } from '@joyquery/xpath';
import { selectorOf } from '../extract/records';
import { isElementMatch } from '../query/matches';
import { noValueRemarks, type ReadField } from './filters';
import { diagnosisLines, remarkLine, stepLine } from './report';

/** Puts questions to a whole document. Each answer is lines of the report. */
export class Examiner {
  private constructor(private readonly options: WhyOptions & Required<Pick<WhyOptions, 'xpath'>>) {}

  static async of({ document, settings, syntax }: Run): Promise<Examiner> {
    const { namespaces } = settings;
    return new Examiner({
      ...settings,
      // The settings have only the prefixes that are in use, and a hint may offer another.
      namespaces: syntax === 'xml' ? { ...document.namespaces, ...namespaces } : namespaces,
      parseHtml: syntax === 'html' ? await loadHtmlParser() : undefined,
      xpath: (expression, context) =>
        compileXPath(expression, { namespaces, lenient: true }).evaluate(context),
    });
  }

  /** The steps of a selector, and then of the attribute that is read from its matches, if any. */
  steps(selector: string, context: object, attribute?: string): string[] {
    const lines = diagnosisLines(diagnose(selector, context, this.options));
    if (attribute === undefined) return lines;
    return [...lines, ...attributeLines(attribute, this.find(selector, context))];
  }

  /** One alternative of a field that no record has. */
  use(use: Use, records: object[], read: ReadField): string[] {
    const selector = selectorOf(use);
    const matches = selector === null ? (records as Match[]) : this.find(selector, records);
    const lines = selector === null ? [] : this.steps(selector, records);
    if (matches.length === 0) return lines;
    const ofAttribute = use.attribute === undefined ? [] : attributeLines(use.attribute, matches);
    const isExplained = ofAttribute.length > 1;
    return [
      ...lines,
      ...ofAttribute,
      ...(isExplained ? [] : noValueRemarks(use, read).map(remarkLine)),
    ];
  }

  private find(selector: string, context: object): Match[] {
    const { options } = this;
    if (!isXPath(selector)) return selectAll(selector, context, options) as object[] as Match[];
    return [options.xpath(withoutXPathLabel(selector), context) as Match].flat();
  }
}

/** How many of the matches have the attribute; if none has, also which attributes they do have. */
function attributeLines(name: string, matches: readonly Match[]): string[] {
  const elements = matches.filter(isElementMatch);
  if (elements.length === 0) return [];
  const count = elements.filter((element) => element.hasAttribute(name)).length;
  const line = stepLine(count, `@${name}`);
  if (count > 0) return [line];
  const names = [...new Set(elements.flatMap((element) => element.getAttributeNames()))];
  const theirs = names.length > 0 ? `only these attributes: ${names.join(', ')}` : 'no attribute';
  return [line, remarkLine(`The elements have ${theirs}.`)];
}
