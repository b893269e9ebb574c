// The tests of a project whose only mention of joyquery is `setupFiles`. Every runner gets them.

const BODY = `<style>.away { display: none }</style>
  <form><label>Name <input id="name"></label><button class="away" type="button">Back</button>
  <button id="send" type="button">Send</button></form>`;

/** What a host that reads only the public API would need. */
const PUBLIC_READERS = ['firstElementChild', 'nextElementSibling', 'localName', 'attributes'];

function countPublicReads(query) {
  let reads = 0;
  const restores = PUBLIC_READERS.map((name) => {
    let owner = document.body;
    while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
    const original = Object.getOwnPropertyDescriptor(owner, name);
    function get() {
      reads++;
      return original.get.call(this);
    }
    Object.defineProperty(owner, name, { get });
    return () => Object.defineProperty(owner, name, original);
  });
  query();
  for (const restore of restores) restore();
  return reads;
}

module.exports = ({ test, expect, beforeEach }, { screen, userEvent, $, install }) => {
  beforeEach(() => {
    document.body.innerHTML = BODY;
  });

  test("joyquery answers, with the window's own classes", () => {
    expect(document.querySelectorAll('form > :nth-child(2 of button)')[0].id).toBe('send');
    expect(document.querySelectorAll('button')).toBeInstanceOf(NodeList);
    expect(() => document.querySelector('p:contains(a)')).toThrow(/Expected standard CSS/);
    expect(() => document.querySelector('p:contains(a)')).toThrow(DOMException);
    expect(document.body.matches(':not(:hover)')).toBe(true);
  });

  test('the tuned host is in use', () => {
    const query = () => document.querySelectorAll('label + button + [id]');
    query();
    expect(countPublicReads(query)).toBe(0);
    expect(countPublicReads(() => document.body.firstElementChild)).toBe(1);
  });

  test('install can be imported as well, and undone', () => {
    const undo = install(window, { extensions: true });
    expect(document.querySelector('button:contains(Send)').id).toBe('send');
    undo();
    expect(() => document.querySelector('p:contains(a)')).toThrow(/Expected standard CSS/);
  });

  test('Testing Library and user-event work', async () => {
    expect(screen.getByRole('button').id).toBe('send');
    await userEvent.type(screen.getByLabelText('Name'), 'Ada');
    expect(document.querySelector(':focus').value).toBe('Ada');
  });

  test("XPath works, with the window's own classes", () => {
    const result = new XPathEvaluator()
      .createExpression('//*[local-name()="input"]')
      .evaluate(document);
    expect(result).toBeInstanceOf(XPathResult);
    expect(result.iterateNext().id).toBe('name');
    expect(() => document.evaluate('[', document)).toThrow(/\(joyquery\)/);
    expect(() => document.evaluate('[', document)).toThrow(DOMException);
  });

  test('jQuery works', () => {
    expect($('form :button:contains(Send), :text:first').length).toBe(2);
  });
};
