// A host builds some selectors of its own by pasting in a name, which need not be valid CSS.

import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import { ids } from '../../../../packages/test-kit/documents.js';
import { isServed, WITH_CASCADE } from './scenario.js';

const AWKWARD_NAMES = ['a"b', 'a\nb', 'a\\62', 'a\\', 'user[0]', '1a', 'a"], *, [b="', '😀 é'];

/** Runs `check` with the elements of `body`, once for each awkward name. */
const withEachName =
  (body, check) =>
  ({ installed }) => {
    const { document } = installed();
    for (const name of AWKWARD_NAMES) {
      document.body.innerHTML = body;
      check(name, [...document.body.querySelectorAll('*')]);
    }
  };

export const PASTED_NAME_SCENARIOS = [
  [
    'lets the host find the group of a radio button',
    withEachName(
      `<form>${'<input type="radio" required>'.repeat(2)}<input type="radio" name="ab"></form>`,
      (name, [, first, second, other]) => {
        const checked = () => [first, second, other].map((radio) => radio.checked);
        first.name = second.name = name;
        other.checked = true;
        ok(first.validity.valueMissing, name);
        first.checked = true;
        second.checked = true;
        deepEqual(
          [name, checked(), first.validity.valueMissing],
          [name, [false, true, true], false],
        );
        first.click();
        deepEqual([name, checked()], [name, [true, false, true]]);
      },
    ),
    WITH_CASCADE,
  ],
  [
    'lets the host find the labels of a control',
    withEachName(
      '<label id="l"></label><label for="ab"></label><input><button></button><textarea></textarea><select></select>',
      (name, [label, , ...controls]) => {
        label.setAttribute('for', name);
        for (const control of controls) {
          control.id = name;
          equal(ids(control.labels), 'l', name);
          control.id = '';
        }
      },
    ),
    WITH_CASCADE,
  ],
  [
    'lets the host find the list of an input',
    withEachName('<input><datalist id="ab"></datalist><datalist></datalist>', (name, elements) => {
      const [input, , list] = elements;
      input.setAttribute('list', (list.id = name));
      ok(input.list === list, name);
    }),
    WITH_CASCADE,
  ],
  [
    'lets the host find the slot of a child',
    withEachName('<div></div><b></b>', (name, [host, child]) => {
      const slot = host.ownerDocument.createElement('slot');
      host.attachShadow({ mode: 'open' }).appendChild(slot).setAttribute('name', name);
      let changes = 0;
      slot.addEventListener('slotchange', () => changes++);
      const steps = [
        () => host.appendChild(child).setAttribute('slot', name),
        () => child.remove(),
        () => host.insertBefore(child, null),
        () => child.removeAttribute('slot'),
      ];
      for (const step of steps) {
        changes = 0;
        step();
        ok(changes > 0, `${name}: ${step}`);
      }
    }),
    ['happy-dom'],
  ],
  [
    'lets the host look up an id or a class',
    withEachName('<p id="ab" class="ab"></p><p></p>', (name, [, p]) => {
      p.id = p.className = name;
      ok(p.ownerDocument.getElementById(name) === p, name);
      equal(ids(p.ownerDocument.getElementsByClassName(name.split(/\s/)[0])), name);
    }),
    ['jsdom', 'linkedom'],
  ],
  [
    'lets the host define a name that is no CSS identifier, and serves upgrades',
    ({ installed }) => {
      const { customElements, HTMLElement } = installed('<x-a></x-a><x-a-1.2></x-a-1.2>');
      const served = [];
      class Upgraded extends HTMLElement {
        connectedCallback() {
          served.push(isServed(this));
        }
      }
      customElements.define('x-a', class extends Upgraded {});
      customElements.define('x-a-1.2', class extends Upgraded {});
      deepEqual(served, [true, true]);
    },
    ['jsdom', 'linkedom'],
  ],
  [
    "still refuses such a selector when it is the user's",
    ({ installed }) => {
      const { document } = installed('<input>');
      const input = Object.assign(document.querySelector('input'), { id: 'a"b' });
      equal(input.labels.length, 0);
      throws(() => document.querySelector('label[for="a"b"]'), { name: 'SyntaxError' });
    },
    WITH_CASCADE,
  ],
];
