// Where happy-dom pastes a name into a selector, and calls a public method with it.

import { symbolOf, type Internals, type Paste } from './dom';

const LABELABLE = ['button', 'meter', 'output', 'progress', 'select', 'textarea'];

/** Objects whose prototypes hold the members below, beside an `input`. */
export const pastingSamples = (document: Document): object[] => [
  ...LABELABLE.map((name) => document.createElement(name)),
  document.createElement('input').validity,
];

const radioName = (input: Internals | undefined) =>
  input?.type === 'radio' ? [input.name] : undefined;

const slotNamed = (name: string) => `slot[name="${name}"]`;

const symbolsOf = (element: object, ...names: string[]): symbol[] =>
  names.flatMap((name) => symbolOf(element, name) ?? []);

/** No closure may use `element`, which would keep its window alive. */
export function happyDomPastes(element: object): Paste[] {
  const [SHADOW_ROOT, PARENT] = symbolsOf(element, 'shadowRoot', 'parentNode');
  return [
    {
      members: ['list'],
      namesIn: (input) => [(input as Element).getAttribute('list')],
      selectorFor: (id) => `datalist#${id}`,
    },
    { members: ['labels'], namesIn: ({ id }) => [id], selectorFor: (id) => `label[for="${id}"]` },
    {
      members: ['checked', 'dispatchEvent'],
      namesIn: (input, args) => (args.length > 0 ? radioName(input) : undefined),
      selectorFor: (name) => `input[type="radio"][name="${name}"]`,
    },
    {
      members: ['valueMissing'],
      namesIn: (validity) => radioName(validity.element),
      selectorFor: (name) => `input[name="${name}"]:checked`,
    },
    {
      members: symbolsOf(element, 'appendChild', 'insertBefore', 'removeChild'),
      namesIn: (parent, [child]) =>
        parent[SHADOW_ROOT] ? [(child as Partial<Element>)?.getAttribute?.('slot')] : undefined,
      selectorFor: slotNamed,
    },
    {
      members: symbolsOf(element, 'onSetAttribute', 'onRemoveAttribute'),
      namesIn: (child, attributes) =>
        child[PARENT]?.[SHADOW_ROOT] ? attributes.map((attribute) => attribute?.value) : undefined,
      selectorFor: slotNamed,
    },
  ];
}
