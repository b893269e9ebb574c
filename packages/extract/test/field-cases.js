// Fields with their values, for every host. `unlike` has the values of a host whose parser builds
// another tree.

export const FIELD_CASES = [
  {
    title: 'own text and next text',
    markup: `<h3 id="a">One <b>new</b>\n thing<br/>more<script>no</script></h3>
      <p><b>SKU:</b> A<!-- c -->-1&nbsp;<i>x</i><u>y</u> end </p>`,
    values: {
      'h3::text': 'One thing more',
      'h3::TEXT ': 'One thing more',
      'h3::attr(id)': 'a',
      'h3::attr( "id" )': 'a',
      'b:text-is(SKU:)::next-text': 'A-1',
      'i::next-text': '',
      'u::next-text': 'end',
      'html::next-text': '',
      'video::text': null,
      '::text': '',
    },
  },
  {
    title: "the DOM's properties",
    markup:
      '<div title="a&amp;&quot;b">x &amp; <B>y&nbsp;&lt;</B><br/><!--c--><p> z </p><script>1&&2</script></div>' +
      '<h1 innerhtml="own">a</h1><template><i>t</i></template>',
    values: {
      'div@innerHTML': 'x &amp; <b>y&nbsp;&lt;</b><br><!--c--><p> z </p><script>1&&2</script>',
      'div > p@outerHTML': '<p> z </p>',
      'div@outerHTML | re("^.*?>")': '<div title="a&amp;&quot;b">',
      'div@textContent': 'x & y\u00a0< z 1&&2',
      'div::attr(innerText)': 'x & y < z',
      'div@tagName': 'DIV',
      'div@innerhtml': null,
      'h1@innerHTML': 'own',
      'template@outerHTML': '<template><i>t</i></template>',
    },
    unlike: {
      'node-html-parser': {
        'div@innerHTML': 'x &amp; <b>y&nbsp;&lt;</b><br><p> z </p><script>1&&2</script>',
      },
    },
  },
  {
    title: 'the markup of SVG',
    markup:
      '<svg xmlns="http://www.w3.org/2000/svg"><g id="a"><clipPath></clipPath>a&gt;b</g></svg>',
    values: { 'g@outerHTML': '<g id="a"><clipPath></clipPath>a&gt;b</g>', 'g@tagName': 'g' },
    unlike: { linkedom: { 'g@outerHTML': '<g id="a"><clippath></clippath>a&gt;b</g>' } },
  },
  {
    title: 'the markup of elements whose properties could mislead',
    markup: '<form><textarea name="content">a</textarea><a type="directive">b</a></form>',
    values: { 'form@innerHTML': '<textarea name="content">a</textarea><a type="directive">b</a>' },
  },
  {
    title: 'the markup of XML',
    type: 'text/xml',
    markup:
      '<?xml version="1.0"?><r xmlns:p="urn:p"><Item k="&lt;"><p:a>1 &amp; 2</p:a><e/></Item></r>',
    values: {
      'Item@outerHTML': '<Item k="&lt;"><p:a xmlns:p="urn:p">1 &amp; 2</p:a><e/></Item>',
      'r@outerHTML': '<r xmlns:p="urn:p"><Item k="&lt;"><p:a>1 &amp; 2</p:a><e/></Item></r>',
      'p\\:a@tagName': 'p:a',
    },
  },
  {
    title: 'ignore',
    markup: `<div><p>a<sup class="r">[1]</sup>b<sup>2</sup></p><nav>n</nav></div>
      <dl><b>Born</b><sup class="r">[2]</sup> 1950<i>x</i></dl>`,
    options: { ignore: 'sup.r, div > nav' },
    values: {
      div: 'ab2',
      'div@textContent': 'ab2',
      'div@innerHTML': '<p>ab<sup>2</sup></p>',
      'p::text': 'ab',
      'b::next-text': '1950',
      sup: '[1]',
      'nav@outerHTML': '<nav>n</nav>',
    },
  },
  {
    title: 'filters and fallbacks',
    markup: `<p lang="de"><b>1.299</b><i lang="en">1.299</i></p><u>1,299</u>
      <img id="lazy" src="" data-src="a.png" srcset="s.png 1x, l.png 2x"/><img id="plain" src="b.png"/>
      <script type="application/ld+json">{"a": "x  y", "b": []}</script>`,
    options: { base: 'https://x.test/' },
    values: {
      'b | number': 1299,
      'i | number': 1.299,
      'u | number': 1299,
      '#lazy@data-src | url || #lazy@src': 'https://x.test/a.png',
      '#plain@data-src | url || #plain@src': 'https://x.test/b.png',
      '#lazy@src || #lazy@data-src': 'a.png',
      '#lazy@src': 'https://x.test/',
      '#lazy@srcset | srcset': 'https://x.test/l.png',
      'script | json': { a: 'x  y', b: [] },
      'script::text | json': { a: 'x  y', b: [] },
    },
  },
  {
    title: 'XPath',
    markup: `<ul lang="de"><li><a href="a" title=" t ">One <sup>1</sup></a> 1.299 </li><li><b>x | url</b><url>u</url></li></ul>
      <script>{"a": "x  y"}</script>`,
    options: { base: 'https://x.test/', ignore: 'sup' },
    values: {
      '//li': 'One 1.299',
      '//li/text()': '1.299',
      '//li/text() | number': 1299,
      '//a/@href': 'https://x.test/a',
      '//a/@title': ' t ',
      '(//li)[2]/b': 'x | url',
      'xpath=count(//li)': 2,
      'xpath=count(//video) || b': 0,
      'xpath=number(//video) || //url': 'u',
      'xpath=//li = "no"': false,
      'xpath=concat("1,299", "\\") | number': 1299,
      '//b[. = "x | url" or . = " || "] | re("\\"|x")': 'x',
      '//video | //url': 'u',
      '//video | url | //b': 'x | url',
      '//video | html': 'One 1.299 x | urlu',
      '//video | //a/@title | url': 'https://x.test/t',
      'video || //url || b': 'u',
      '//script | json': { a: 'x  y' },
      '//script/text() | json': { a: 'x  y' },
      '/ | re("One.*")': 'One 1.299 x | urlu',
    },
  },
  {
    title: "XPath with the file's own namespaces",
    type: 'text/xml',
    markup:
      '<?xml version="1.0"?><feed xmlns="urn:a" xmlns:dc="urn:dc"><entry><dc:by>Ada</dc:by></entry></feed>',
    values: { '/feed/entry/dc:by': 'Ada' },
  },
];
