// `document.evaluate` and its classes. browser-cases.js describes a case. The language itself is
// tested in packages/xpath.

const BODY = '<ul id="u"><li id="a" n="1">x</li><!--c--><li id="b" n="2">y</li></ul>';

const each = (outcome, names) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, outcome]));

/** By name: a function that gives probes by their names, and what each must give or throw. */
const CASES = {
  'XPath gives each type of result': [
    ({ document }) => {
      const run = (text, type) => document.evaluate(text, document, null, type, null);
      const next = (result) => [
        result.resultType,
        ...[1, 2, 3].map(() => result.iterateNext()?.id),
      ];
      const items = (result) => [0, '1', 2, -1].map((index) => result.snapshotItem(index)?.id);
      return {
        any: () => ['1', '"a"', '1=1', '//li'].map((text) => run(text).resultType),
        number: () => [run('//@n', 1).numberValue, run('count(//li)').numberValue],
        string: () => [run('//li', 2).stringValue, run('1 div 2', 2).stringValue],
        boolean: () => [run('//q', 3).booleanValue, run('"a"', 3).booleanValue],
        iterators: () => [run('//li'), run('//li', 4), run('//li[2] | //ul', 5)].flatMap(next),
        snapshots: () => [run('//li', 6).snapshotLength, ...items(run('//li', 7))],
        single: () => [run('//li', 9).singleNodeValue.id, run('//ul', 8).singleNodeValue.id],
        none: () => `${run('//q', 9).singleNodeValue} ${run('//q', 5).iterateNext()}`,
        reverse: () => run('//li[2]/preceding::li | //li[2]/ancestor::ul', 9).singleNodeValue.id,
        converted: () => ['7', 65543, 7.9, null, 10].map((type) => run('//li', type).resultType),
      };
    },
    {
      any: '1,2,3,4',
      number: '1,2',
      string: 'x,0.5',
      boolean: 'false,true',
      iterators: '4,a,b,,4,a,b,,5,u,b,',
      snapshots: '2,a,b,,',
      single: 'a,u',
      none: 'null null',
      reverse: 'u',
      converted: '7,7,7,4,4',
    },
  ],
  'XPath starts at any node, and gives the nodes of the host': [
    ({ document }) => {
      const first = (text, node) => document.evaluate(text, node, null, 9).singleNodeValue;
      const li = document.getElementById('a');
      const detached = li.parentNode.cloneNode(true);
      return {
        attribute: () => first('@n', li) === li.getAttributeNode('n'),
        fromAttribute: () => first('..', li.getAttributeNode('n')).id,
        fromText: () => first('following::text()', li.firstChild).data,
        fromComment: () => first('preceding-sibling::*', li.nextSibling).id,
        localName: () => first('//*[local-name()="li"]', document).id,
        detached: () => first('//comment()', detached) === detached.childNodes[1],
        fragment: () => first('*', document.createDocumentFragment()),
        shadowRoot: () => first('*', document.createElement('p').attachShadow({ mode: 'open' })),
        doctype: () => first('.', document.doctype),
      };
    },
    {
      attribute: 'true',
      fromAttribute: 'a',
      fromText: 'y',
      fromComment: 'a',
      localName: 'a',
      detached: 'true',
      fragment: 'DOMException NotSupportedError',
      shadowRoot: 'DOMException NotSupportedError',
      doctype: 'DOMException NotSupportedError',
    },
  ],
  'a change to the tree ends an XPath iterator, and not a snapshot': [
    ({ document }) => {
      const li = document.getElementById('a');
      const detached = li.parentNode.cloneNode(true);
      function across(change, context = document) {
        const [iterator, snapshot] = [5, 7].map((type) =>
          document.evaluate('.//li', context, null, type),
        );
        const before = iterator.iterateNext().id;
        change();
        const isFresh = !document.evaluate('//li', context).invalidIteratorState;
        const states = [iterator, snapshot].map((result) => result.invalidIteratorState);
        return [before, ...states, isFresh, snapshot.snapshotLength];
      }
      return {
        query: () => across(() => document.querySelectorAll('li:not(.a)')),
        attribute: () => across(() => li.setAttribute('n', '3')),
        text: () => across(() => (li.firstChild.data = 'z')),
        insertion: () => across(() => document.head.append(document.createElement('title'))),
        inserted: () => across(() => document.head.lastChild.append('t')),
        detached: () => across(() => detached.lastChild.remove(), detached),
        next() {
          const iterator = document.evaluate('//li', document);
          iterator.iterateNext().remove();
          return iterator.iterateNext();
        },
      };
    },
    {
      query: 'a,false,false,true,2',
      attribute: 'a,true,false,true,2',
      text: 'a,true,false,true,2',
      insertion: 'a,true,false,true,2',
      inserted: 'a,true,false,true,2',
      detached: 'a,true,false,true,2',
      next: 'DOMException InvalidStateError',
    },
  ],
  'XPath takes a function, an object or a node as its resolver': [
    ({ document, DOMParser }) => {
      const feed =
        '<r xmlns:p="urn:p"><p:i id="a"/><s xmlns:q="urn:p"><q:i id="b"/>t</s><i id="c"/></r>';
      const xml = new DOMParser().parseFromString(feed, 'text/xml');
      const count = (text, resolver) => xml.evaluate(`count(${text})`, xml, resolver).numberValue;
      const inner = xml.getElementById('b');
      const object = {
        uri: 'urn:p',
        lookupNamespaceURI() {
          return this.uri;
        },
      };
      return {
        function: () => ['urn:p', 'urn:other'].map((uri) => count('//z:i', () => uri)),
        object: () => count('//z:i', object),
        document: () => count('//p:i', xml.createNSResolver(xml)),
        element: () => count('//p:i | //q:i', inner),
        text: () => count('//q:i', inner.nextSibling),
        same: () => document.createNSResolver(inner) === inner,
        converted: () => count('//z:i', () => ({ toString: () => 'urn:p' })),
        unprefixed: () => count('//i', object),
        early() {
          const expression = xml.createExpression('count(//z:i)', object);
          object.uri = 'urn:other';
          return expression.evaluate(xml).numberValue;
        },
        outOfScope: () => count('//q:i', xml),
        absent: () => count('//p:i'),
        unknown: () => document.createExpression('//p:i', () => null),
        throwing: () => count('//p:i', () => JSON.parse('')),
        noMethod: () => count('//p:i', {}),
        noObject: () => count('//i', 'urn:p'),
      };
    },
    {
      function: '2,0',
      object: '2',
      document: '2',
      element: '2',
      text: '2',
      same: 'true',
      converted: '2',
      unprefixed: '1',
      early: '2',
      outOfScope: 'DOMException NamespaceError',
      absent: 'DOMException NamespaceError',
      unknown: 'DOMException NamespaceError',
      throwing: 'DOMException NamespaceError',
      noMethod: 'DOMException NamespaceError',
      noObject: 'TypeError',
    },
  ],
  'XPath refuses a bad expression': [
    ({ document }) => ({
      empty: () => document.evaluate('', document),
      syntax: () => document.createExpression('//li['),
      function: () => document.createExpression('unknown()'),
      arity: () => document.createExpression('count()'),
      operand: () => document.evaluate('count(1)', document),
    }),
    each('DOMException SyntaxError', 'empty syntax function arity operand'),
  ],
  'XPath refuses a value of the wrong type': [
    ({ document, XPathResult, XPathExpression }) => {
      const run = (type) => document.evaluate('//li', document, null, type);
      return {
        noContext: () => document.evaluate('.'),
        nullContext: () => document.evaluate('.', null),
        objectContext: () => document.createExpression('.').evaluate({ nodeType: 1 }),
        noExpression: () => document.createExpression(),
        symbol: () => document.createExpression(Symbol()),
        resolver: () => document.createNSResolver({}),
        result: () => document.evaluate('.', document, null, 0, 1),
        asIterator: () => document.evaluate('1', document, null, 5),
        asSnapshot: () => document.evaluate('"a"', document, null, 7),
        asNode: () => document.evaluate('true()', document, null, 9),
        numberValue: () => run(2).numberValue,
        stringValue: () => run(3).stringValue,
        booleanValue: () => run(1).booleanValue,
        singleNodeValue: () => run(7).singleNodeValue,
        snapshotLength: () => run(5).snapshotLength,
        snapshotItem: () => run(9).snapshotItem(0),
        noIndex: () => run(7).snapshotItem(),
        iterateNext: () => run(7).iterateNext(),
        newResult: () => new XPathResult(),
        newExpression: () => new XPathExpression(),
      };
    },
    each(
      'TypeError',
      `noContext nullContext objectContext noExpression symbol resolver result asIterator asSnapshot
      asNode numberValue stringValue booleanValue singleNodeValue snapshotLength snapshotItem
      noIndex iterateNext newResult newExpression`,
    ),
  ],
  "XPath's classes have the shape of the standard's": [
    ({ document, XPathEvaluator, XPathExpression, XPathResult }) => {
      const evaluator = new XPathEvaluator();
      const expression = evaluator.createExpression('.//*[@*[starts-with(name(), "n")]]');
      const result = expression.evaluate(document.body);
      const methods = [document.evaluate, document.createExpression, expression.evaluate];
      return {
        found: () => [result.iterateNext().id, evaluator.evaluate('1', document).numberValue],
        classes: () => [expression instanceof XPathExpression, result instanceof XPathResult],
        tags: () => [evaluator, expression, result],
        constants: () => [XPathResult.FIRST_ORDERED_NODE_TYPE, result.ORDERED_NODE_SNAPSHOT_TYPE],
        counts: () => [XPathResult, XPathResult.prototype].map((one) => Object.keys(one).length),
        lengths: () => methods.map(({ name, length }) => name + length),
      };
    },
    {
      found: 'a,1',
      classes: 'true,true',
      tags: '[object XPathEvaluator],[object XPathExpression],[object XPathResult]',
      constants: '9,7',
      counts: '10,19',
      lengths: 'evaluate2,createExpression1,evaluate1',
    },
  ],
};

/** Each probe's value as a string, or else its error, which must be of the window's own class. */
function outcomesOf(probes, _expected, window) {
  function outcomeOf(probe) {
    try {
      return String(probe());
    } catch (error) {
      if (error instanceof window.DOMException) return `DOMException ${error.name}`;
      return error instanceof window.TypeError ? 'TypeError' : error.stack;
    }
  }
  return Object.fromEntries(Object.entries(probes).map(([name, one]) => [name, outcomeOf(one)]));
}

export const XPATH_CASES = Object.entries(CASES).map(([name, [act, expected]]) => ({
  name,
  body: BODY,
  act,
  observe: outcomesOf,
  expected,
}));
