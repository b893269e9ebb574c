// The oracle: the language evaluated straight from the AST, as plainly as it can be, on a W3C DOM.

import { parse } from '@joyquery/parser';
import { childrenOf, elementsOf } from '../../../../scripts/lib/elements.js';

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
const isRelative = ({ compounds }) => Boolean(compounds[0].combinator ?? compounds[0].axis);
const isPath = ({ compounds }) =>
  compounds.some(({ axis, parts }) => axis || parts.some(({ type }) => type === 'window'));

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
          compound.parts.every((part) => holds(part, element)),
        );
      return known.get(element);
    }

    function walk({ compounds }, start, firstAxis) {
      return compounds.reduce(
        (starts, compound) => {
          const axis = compound.axis ?? COMBINATORS[compound.combinator] ?? firstAxis;
          const last = (name) =>
            compound.parts.findLast((part) => part.name === name && part.type === 'window')?.count;
          const reached = starts.flatMap((node) =>
            along(axis, node)
              .filter((one) => passes(compound, one))
              .slice((last('from') ?? 1) - 1)
              .slice(0, last('limit')),
          );
          return [...new Set(reached)];
        },
        [start],
      );
    }

    function fromContext(complex) {
      const startsAtScope = !isRelative(complex) && complex.compounds[0].parts.some(isScope);
      if (!answers.has(complex)) {
        answers.set(
          complex,
          startsAtScope ? walk(complex, scope, 'self') : walk(complex, context, 'descendant'),
        );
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
        if (isRelative(complex)) return walk(complex, element).length > 0;
        return isPath(complex)
          ? fromContext(complex).includes(element)
          : standard(complex.compounds, element);
      });
    }

    function logical({ name, list }, element) {
      const finds = (axis) =>
        list.selectors.some((complex) => walk(complex, element, axis).length > 0);
      if (name === 'has') return finds(dialect === 'css' ? 'descendant' : 'self');
      if (name === 'not') return !(dialect === 'css' ? is(list, element) : finds('self'));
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

    return { is, fromContext, standard };
  }

  return {
    all,
    select(selector, context, dialect) {
      const { fromContext, standard } = evaluator(
        dialect,
        context,
        context === document ? all[0] : context,
      );
      const found = parse(selector).selectors.flatMap((complex) =>
        dialect === 'css' && !isPath(complex)
          ? descendants(context).filter((element) => standard(complex.compounds, element))
          : fromContext(complex),
      );
      return all.filter((element) => found.includes(element));
    },
    matches: (selector, element, dialect) =>
      evaluator(dialect, document, element).is(parse(selector), element),
  };
}
