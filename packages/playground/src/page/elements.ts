export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** Strings become text nodes, so nothing that the user typed is read as markup. */
export function create(tag: string, className: string, ...content: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...content);
  return element;
}

export function button(label: Node | string, onClick: () => void): HTMLElement {
  const element = create('button', '', label);
  element.setAttribute('type', 'button');
  element.addEventListener('click', onClick);
  return element;
}
