// The oracle: the language evaluated straight from the AST, as plainly as it can be, on a W3C DOM.

import { parse } from '@joyquery/parser';
import { childrenOf, elementsOf } from './elements.js';
import {
  cut,
  hasPositions,
  isRelative,
  isSetFilter,
  ownParts,
  pickPositions,
  splitAtPosition,
} from './reference-positions.js';

const COMBINATORS = {
  ' ': 'descendant',
  '>': 'child',
  '+': 'first-following-sibling',
  '~': 'following-sibling',
};
const BACKWARDS = {
  ' ': 'ancestor',
  '>': 'parent',
  '+': 'first-preceding-sibling',
  '~': 'preceding-sibling',
};
const POSITIONS = /^(first|last|only)-(child|of-type)$/;

const isScope = (part) => part.type === 'pseudo-class' && part.name === 'scope';
const descendsFromScope = ({ compounds: [first, second] }) =>
  first.parts.some(isScope) && [' ', '>'].includes(second?.combinator);
const isPath = ({ compounds }) =>
  compounds.some(({ axis, parts }) => axis || parts.some(({ type }) => type === 'window'));

const tidy = (text) => text.replace(/\s+/g, ' ').trim();

function spacedText(node) {
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : '';
  const text = Array.from(node.childNodes, spacedText).join('');
  return /^(div|head|body)$/.test(node.localName) ? ` ${text} ` : text;
}

function compare({ operator, value, flag }, written) {
  if (operator === '!=') return written !== value;
  if (written === null || operator === null) return written !== null;
  const actual = flag === 'i' ? written.toLowerCase() : written;
  return {
    '=': actual === value,
    '~=': actual.split(' ').includes(value),
    '|=': actual === value || actual.startsWith(`${value}-`),
    '^=': actual.startsWith(value),
    '$=': actual.endsWith(value),
    '*=': actual.includes(value),
  }[operator];
}

export function createReference(document) {
  const all = elementsOf(document);
  const above = new Map(all.map((element) => [element, element.parentNode]));
  const children = new Map([document, ...all].map((node) => [node, childrenOf(node)]));
  const ancestors = (node) =>
    above.get(node) === document ? [] : [above.get(node), ...ancestors(above.get(node))];
  const descendants = (node) =>
    children.get(node).flatMap((child) => [child, ...descendants(child)]);
  const siblings = (node) => children.get(above.get(node));

  function along(axis, node) {
    if (axis === 'child') return children.get(node);
    if (axis === 'descendant') return descendants(node);
    if (node === document) {
      if (axis === 'descendant-or-self') return all;
      return axis.endsWith('self') ? [all[0]] : [];
    }
    const place = siblings(node).indexOf(node);
    if (axis === 'self') return [node];
    if (axis === 'parent') return ancestors(node).slice(0, 1);
    if (axis === 'ancestor') return ancestors(node);
    if (axis === 'following-sibling') return siblings(node).slice(place + 1);
    if (axis === 'preceding-sibling') return siblings(node).slice(0, place).reverse();
    if (axis.startsWith('first-')) return along(axis.slice('first-'.length), node).slice(0, 1);
    if (axis.endsWith('-or-self')) return [node, ...along(axis.slice(0, -'-or-self'.length), node)];
    if (axis === 'following') return all.slice(all.indexOf(node) + 1 + descendants(node).length);
    const excluded = ancestors(node);
    return all
      .slice(0, all.indexOf(node))
      .filter((one) => !excluded.includes(one))
      .reverse();
  }

  function evaluator(dialect, context, scope) {
    const answers = new Map();
    /** Only so that nested selectors finish; an answer depends on nothing else. */
    function passes(compound, element) {
      if (!answers.has(compound)) answers.set(compound, new Map());
      const known = answers.get(compound);
      if (!known.has(element))
        known.set(
          element,
          ownParts(compound).every((part) => holds(part, element)),
        );
      return known.get(element);
    }

    /** Applies the parts of a compound from its first position on, each to the whole set. */
    function choose(compound, elements) {
      let set = all.filter((one) => elements.includes(one));
      let windows = [];
      for (const part of compound.parts.slice(ownParts(compound).length)) {
        if (!isSetFilter(part)) {
          windows.push(part);
          set = set.filter((one) => holds(part, one));
          continue;
        }
        set = cut(set, windows);
        windows = [];
        set = part.type === 'logical' ? without(part, set) : pickPositions(part, set);
      }
      return cut(set, windows);
    }

    function without({ list }, set) {
      const dropped = list.selectors.flatMap((complex) => {
        if (isRelative(complex) || !hasPositions(complex)) {
          return set.filter(
            (one) => !logical({ name: 'not', list: { selectors: [complex] } }, one),
          );
        }
        const [head, tail] = splitAtPosition(complex);
        const reached = isPath(complex) ? reach(head) : null;
        return walkOn(
          tail,
          set.filter((one) => reached?.includes(one) ?? standard(head, one)),
        );
      });
      return set.filter((one) => !dropped.includes(one));
    }

    function stepTo(starts, compound, firstAxis) {
      const axis = compound.axis ?? COMBINATORS[compound.combinator] ?? firstAxis;
      return starts.flatMap((node) =>
        cut(
          along(axis, node).filter((one) => passes(compound, one)),
          ownParts(compound),
        ),
      );
    }

    /** Goes on from `found`, which the first of the compounds has reached but not yet chosen from. */
    function walkOn([first, ...rest], found) {
      const step = (starts, compound) => choose(compound, stepTo(starts, compound));
      return rest.reduce(step, choose(first, found));
    }

    const walk = (compounds, start, firstAxis) =>
      walkOn(compounds, stepTo([start], compounds[0], firstAxis));

    /** What the compounds reach from the context, before any position. */
    function reach([first, ...rest]) {
      const startsAtScope = !first.combinator && !first.axis && first.parts.some(isScope);
      const found = startsAtScope
        ? stepTo([scope], first, 'self')
        : stepTo([context], first, 'descendant');
      return rest.reduce((starts, compound) => stepTo([...new Set(starts)], compound), found);
    }

    function select(complex) {
      if (!answers.has(complex)) {
        const [head, tail] = splitAtPosition(complex);
        const found =
          dialect === 'css' && !isPath(complex) && !descendsFromScope(complex)
            ? descendants(context).filter((element) => standard(head, element))
            : reach(head);
        answers.set(complex, walkOn(tail, found));
      }
      return answers.get(complex);
    }

    function standard(compounds, element) {
      const last = compounds.at(-1);
      if (!passes(last, element)) return false;
      const others = compounds.slice(0, -1);
      return (
        others.length === 0 ||
        along(BACKWARDS[last.combinator], element).some((one) => standard(others, one))
      );
    }

    function is({ selectors }, element) {
      return selectors.some((complex) => {
        if (isRelative(complex)) return walk(complex.compounds, element).length > 0;
        return isPath(complex) || hasPositions(complex)
          ? select(complex).includes(element)
          : standard(complex.compounds, element);
      });
    }

    function logical({ name, list }, element) {
      const finds = (axis) =>
        list.selectors.some(({ compounds }) => walk(compounds, element, axis).length > 0);
      if (name === 'has') return finds(dialect === 'joyquery' ? 'self' : 'descendant');
      if (name === 'not') return !(dialect === 'joyquery' ? finds('self') : is(list, element));
      return name === 'any' ? finds('self') : is(list, element);
    }

    function peers(name, element, of) {
      const counted = siblings(element).filter((one) =>
        name.endsWith('type') ? one.localName === element.localName : !of || is(of, one),
      );
      return name.includes('last') ? counted.reverse() : counted;
    }

    function pseudoClass({ name, arguments: args }, element) {
      if (POSITIONS.test(name)) {
        const counted = peers(name, element);
        return name.startsWith('only') ? counted.length === 1 : counted[0] === element;
      }
      if (name === 'empty') return children.get(element).length === 0 && element.textContent === '';
      const wanted = () => tidy(args[0].value ?? args[0].source);
      if (name === 'text-is') return tidy(spacedText(element)) === wanted();
      if (name === 'has-text')
        return tidy(spacedText(element)).toLowerCase().includes(wanted().toLowerCase());
      if (name === 'contains') return element.textContent.includes(args[0].source);
      if (name === 'icontains')
        return element.textContent.toLowerCase().includes(args[0].value.toLowerCase());
      return element === { root: all[0], scope }[name];
    }

    function holds(part, element) {
      const attribute = (name) => element.getAttributeNode(name)?.value ?? null;
      if (part.type === 'type') return part.name === null || part.name === element.localName;
      if (part.type === 'class') return (attribute('class') ?? '').split(' ').includes(part.name);
      if (part.type === 'attribute') return compare(part, attribute(part.name));
      if (part.type === 'logical') return logical(part, element);
      if (part.type === 'pseudo-class') return pseudoClass(part, element);
      if (part.type === 'window') return true;
      const position = peers(part.name, element, part.of).indexOf(element) + 1;
      return (
        position > 0 &&
        Array.from({ length: all.length + 1 }, (_, n) => part.a * n + part.b).includes(position)
      );
    }

    return { is, select };
  }

  return {
    all,
    select(selector, context, dialect) {
      const { select } = evaluator(dialect, context, context === document ? all[0] : context);
      const found = parse(selector).selectors.flatMap(select);
      return all.filter((element) => found.includes(element));
    },
    matches: (selector, element, dialect) =>
      evaluator(dialect, document, element).is(parse(selector), element),
  };
}
