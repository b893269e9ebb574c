// Standard behaviour that engines often get wrong, and the extensions.

import { page } from './documents.js';

export const XML = 'application/xml';
export const namespaces = {
  s: 'http://www.w3.org/2000/svg',
  l: 'http://www.w3.org/1999/xlink',
  n: 'urn:n',
  d: 'urn:d',
};

/** By name: the markup, the ids that each selector finds, and the type if it is not HTML. */
export const CASES = {
  'escapes, as CSS frameworks need them': [
    page('<p id="a" class="sm:w-1/2 p-[2px]"></p><p id="1:b" class="größe"></p>'),
    {
      '.sm\\:w-1\\/2.p-\\[2px\\]': 'a',
      '#\\31 \\:b': '1:b',
      '.größe': '1:b',
      '[constructor], [__proto__], constructor': '',
    },
  ],
  'letter case in HTML': [
    page('<DIV id="a" CLASS="Up" Title="Up"></DIV><input id="b" type="TEXT">'),
    {
      'div.Up[title=Up]': 'a',
      'DIV[TITLE=up i]': 'a',
      '.up, #A, [title=up]': '',
      '[type=text]': 'b',
      '[type=text s]': '',
    },
  ],
  'quirks mode': [
    '<html><head></head><body><p id="Top" class="Big"></p></body></html>',
    { '.big#top': 'Top', '[class=big]': '' },
  ],
  'an old doctype': [
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.0 Transitional//EN" "old.dtd"><html><head></head><body><p id="A"></p></body></html>',
    { '#a': 'A' },
  ],
  'SVG in HTML': [
    page(
      '<svg id="s" viewBox="0 0 1 1" xmlns:xlink="http://www.w3.org/1999/xlink"><clipPath id="c"></clipPath><a id="l" xlink:href="#c"></a><foreignObject><a id="h" href="x"></a></foreignObject></svg>',
    ),
    {
      clipPath: 'c',
      clippath: 'c',
      '[viewBox]': 's',
      's|a': 'l',
      '[l|href]': 'l',
      '[href]': 'h',
      '[*|href]': 'l h',
      ':link': 'l h',
    },
  ],
  'HTML in MathML': [
    page(
      '<math><annotation-xml encoding="text/html"><a id="h" href="x"></a></annotation-xml><annotation-xml><a id="m" href="x"></a></annotation-xml></math>',
    ),
    { '[href]': 'h m', ':link': 'h' },
  ],
  templates: [
    page('<template id="t"><p id="a">x</p></template><p id="b"></p>'),
    { p: 'b', 'template:empty': 't', 'template:contains(x)': '' },
  ],
  XML: [
    '<?xml version="1.0"?><Feed id="r" xmlns="urn:d" xmlns:x="urn:n" xml:lang="de-CH"><pubDate id="a" isNew="a&amp;b"/><x:item id="b" x:key="1"/><item id="c" key="2" xmlns=""/><input id="e" disabled="" type="A"/></Feed>',
    {
      pubDate: 'a',
      'pubdate, [isnew], [type=a], :disabled': '',
      '[isNew="a&b"]': 'a',
      item: 'b c',
      'n|item': 'b',
      '|item': 'c',
      'd|*': 'r a e',
      '[key]': 'c',
      '[n|key]': 'b',
      'item:only-of-type': 'b c',
      'item:lang(de)': 'b c',
    },
    XML,
  ],
  languages: [
    page(
      '<p id="a" lang="de-Latn-DE"><b id="b" lang=""></b></p><p id="c" lang="FR"><i id="d"></i></p>',
    ),
    { ':lang(de)': 'a', ':lang(fr, "*-DE")': 'a c d', 'p :lang("")': 'b', ':lang(d)': '' },
  ],
  direction: [
    page(
      '<p id="a" dir="auto">1 <b id="b" dir="ltr">a</b>שלום</p><p id="c" dir="RTL"><bdi id="d">x</bdi><i id="e"></i></p>',
    ),
    { ':dir(rtl)': 'a c e', 'p :dir(ltr)': 'b d', ':dir(up)': '' },
  ],
  forms: [
    page(
      '<form><fieldset id="f" disabled=""><legend><input id="a"></legend><input id="b" required=""></fieldset><input id="c" type="radio" name="r" checked=""><input id="d" type="radio" name="s"><select id="s"><option id="e">1</option><option id="g">2</option></select><button id="h">x</button></form>',
    ),
    {
      ':disabled': 'f b',
      'input:enabled': 'a c d',
      ':checked': 'c e',
      ':selected': 'e',
      ':indeterminate': 'd',
      ':default': 'c h',
      ':required': 'b',
      ':read-write': 'a',
      ':text': 'a b',
      ':radio': 'c d',
      ':submit, :button': 'h',
    },
  ],
  text: [
    page('<p id="a">Hel<b id="b">lo, W</b><!-- x -->orld</p><h2 id="c">ΟΔΟΣ</h2><p id="d"></p>'),
    {
      'body :contains("Hello, World")': 'a',
      'body :contains(lo, W)': 'a b',
      'p:contains(x), p:contains(hello)': '',
      'body :icontains(οδος)': 'c',
      'p:parent, :header': 'a c',
    },
  ],
  visibility: [
    page(
      '<p id="a" hidden=""><b id="b"></b></p><p id="c" style="color: red; DISPLAY : none"></p><input id="d" type="hidden"><p id="e" style="display:none;display:block"></p><script id="f"></script>',
    ),
    { 'body :hidden': 'a b c d f', 'body :visible': 'e' },
  ],
  'state that nobody has': [
    page('<a id="a" href="x"></a>'),
    { ':hover, :visited, :focus, :focus-visible, :target, :modal, a::before': '' },
  ],
};
