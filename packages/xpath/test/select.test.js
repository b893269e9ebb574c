import { describe, expect, test } from '@jest/globals';
import { load } from 'cheerio';
import { HOSTS, loadJsdom } from '../../test-kit/hosts.js';
import xpath, { select, select1, useNamespaces } from '../src/public';
import { kindOf, ownerOf, stringValue, toXPathNumber, toXPathString } from '../src/index';

const parse = await loadJsdom('jsdom-26');
const texts = (nodes) => nodes.map((node) => stringValue(node));

const PAGE = `<!DOCTYPE html>
<html><head><script>a &amp; b</script></head><body><!--note-->
<dl id="facts"><dt>Price</dt><dd class="big red">4<b>.</b>50</dd><dt>Size</dt><dd>XL</dd></dl>
<form><input name="q"><select><option>one</option></select>after</form>
<template>hidden<p>inside</p></template></body></html>`;

const document = parse(PAGE);

describe('the calls', () => {
  test('select gives nodes or a value, and select1 the first node', () => {
    expect(select('//dt', document)).toEqual([...document.querySelectorAll('dt')]);
    expect(select('//dt', document, false)).toHaveLength(2);
    expect(select('//dt', document, true)).toBe(document.querySelector('dt'));
    expect(select1('//dt', document)).toBe(document.querySelector('dt'));
    expect(select1('//none', document)).toBeUndefined();
    const values = ['count(//dt)', 'string(//dd)', 'not(//dt)'];
    expect(values.map((one) => select1(one, document))).toEqual([2, '4.50', false]);
    expect(xpath).toEqual({ select, select1, useNamespaces });
  });

  test('useNamespaces declares prefixes, each map for itself', () => {
    const feed = parse('<a xmlns="urn:a"><b/><b xmlns="urn:b">2</b></a>', 'application/xml');
    expect(useNamespaces({ x: 'urn:a' })('name(//x:*)', feed)).toBe('a');
    expect(useNamespaces({ x: 'urn:b' })('string(//x:*)', feed)).toBe('2');
    expect(useNamespaces({ x: 'urn:a' })('//x:b', feed, true)).toBe(feed.firstChild.firstChild);
    const options = { namespaces: { y: 'urn:b' } };
    expect(useNamespaces({ x: 'urn:a' })('count(/x:a/y:b)', feed, options)).toBe(1);
    expect(select('count(//b)', feed)).toBe(0);
    expect(select('count(//*:b)', feed)).toBe(2);
  });

  test('a variable has the type of its value in each call', () => {
    const pick = (value) => texts(select('//dt[$v]', document, { variables: { v: value } }));
    expect([2, '', 'x', true, []].map(pick)).toEqual([
      ['Size'],
      [],
      ['Price', 'Size'],
      ['Price', 'Size'],
      [],
    ]);
    const equals = (value) =>
      select('count(//dl[none = $v])', document, { variables: { v: value } });
    expect([false, ''].map(equals)).toEqual([1, 0]);
    const variables = {
      terms: [...document.querySelectorAll('dt')].reverse(),
      list: document.forms[0],
    };
    expect(
      texts(select('$terms[1]/following-sibling::dd[1] | $list/text()', document, { variables })),
    ).toEqual(['4.50', 'after']);
  });

  test('a variable may hold nodes of another document', () => {
    const variables = { other: parse('<p>one<i>two</i>') };
    expect(
      select('count(//dt[/html//dd] | $other//i[/html//p][not(//dd)])', document, { variables }),
    ).toBe(3);
  });

  test('functions take and give plain values', () => {
    const functions = {
      upper: (text) => text.toUpperCase(),
      'my:ids': (nodes) => nodes.map((node) => node.value).join(),
      children: ([element]) => element.children,
      second: () => 2,
      nothing() {},
    };
    const run = (expression) => select(expression, document, { functions });
    expect(texts(run('//dt[upper(string()) = "SIZE"]'))).toEqual(['Size']);
    expect(run('my:ids(//@id)')).toBe('facts');
    expect(texts(run('children(//dl)[last()]'))).toEqual(['XL']);
    expect(texts(run('//dd[second()]'))).toEqual(['XL']);
    expect(run('count(nothing())')).toBe(0);
  });

  test('a function may run XPath of its own, and its exception reaches the caller', () => {
    const error = new Error('mine');
    const functions = {
      next: ([node]) =>
        select('following-sibling::*[. != $not][1]', node, { variables: { not: '' } }),
      fail() {
        throw error;
      },
    };
    const options = { functions, variables: { not: 'XL' } };
    expect(texts(select('//dt[next(.) != $not]', document, options))).toEqual(['Price']);
    expect(() => select('//dt[fail()]', document, options)).toThrow(error);
  });

  test('a list as the context gives the union', () => {
    const terms = document.querySelectorAll('dt');
    expect(texts(select('following-sibling::dd[1]', terms))).toEqual(['4.50', 'XL']);
    expect(texts(select('text() | (../dd)[last()]', [terms[1], terms[0]]))).toEqual([
      'Price',
      'Size',
      'XL',
    ]);
    expect([select('.', []), select('count(*)', [])]).toEqual([[], 0]);
    expect(select('count(//Item)', load('<Item/><item/>', { xml: true }))).toBe(1);
  });

  test('a detached tree, a fragment and a shadow tree', () => {
    const element = document.createElement('div');
    element.innerHTML = '<!--a--><p><!--b--></p>';
    expect(texts(select('//comment()', element.lastChild))).toEqual(['a', 'b']);
    expect(select('count(//p)', document.querySelector('template').content)).toBe(1);
    const shadow = parse(PAGE).querySelector('body').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<p>';
    expect([shadow, shadow.firstChild].map((node) => select('name(/*)', node))).toEqual([
      'p',
      'html',
    ]);
    const loose = [document.createTextNode('t'), document.createAttribute('a')];
    expect(loose.map((node) => select('/ | .. | following::node()', node))).toEqual(
      loose.map((node) => [node]),
    );
  });

  test('each call sees the tree as it is then', () => {
    const changing = parse(`<ul>${'<li>a</li>'.repeat(400)}</ul>`);
    for (let round = 1; round <= 60; round++) {
      changing.querySelectorAll('li')[round].firstChild.data = 'b';
      expect(select('count(//li[. = "b"])', changing)).toBe(round);
    }
  });
});

describe.each(Object.keys(HOSTS))('on %s', (host) => {
  const parser = () => (host === 'jsdom' ? parse : HOSTS[host]());

  test('a page has the nodes that XPath defines', async () => {
    const document = (await parser())(PAGE);
    const value = (expression) => select(expression, document);
    expect(value('count(/node())')).toBe(1);
    expect(value('string(//script/text())')).toBe('a &amp; b');
    expect(value('count(//template/node() | //text()[. = "hidden" or . = "inside"])')).toBe(0);
    expect(value('name(//text()[. = "after"]/preceding-sibling::node()[1])')).toBe('select');
    expect(value('name(//text()[. = "one"]/ancestor::*[3])')).toBe('form');
    expect(value('count(//form | //input/.. | //select/following-sibling::text()/..)')).toBe(1);
    expect(value('string(id("facts")/DD[@CLASS]/text()[2])')).toBe('50');
  });

  test('any result can be read, and be the next context', async () => {
    const document = (await parser())(PAGE);
    const [element, attribute, text] = select(
      '//dd[1] | //dd/@class | //dd[1]/text()[1]',
      document,
    );
    expect([document, element, attribute, text].map(kindOf)).toEqual([
      'root',
      'element',
      'attribute',
      'text',
    ]);
    expect([attribute, text].map((node) => ownerOf(node) === element)).toEqual([true, true]);
    expect([attribute, text].map((node) => select1('..', node) === element)).toEqual([true, true]);
    expect([toXPathString([attribute]), toXPathNumber([element])]).toEqual(['big red', 4.5]);
    const own = element.getAttributeNode?.('class');
    if (own) expect(attribute === own).toBe(true);
    else
      expect(Object.keys(attribute)).toEqual([
        'nodeType',
        'name',
        'localName',
        'value',
        'ownerElement',
      ]);
  });
});

test('node-html-parser: a root inside a tree stands for its children', async () => {
  const parseHtml = await HOSTS['node-html-parser']();
  const root = parseHtml('<p>a</p>');
  root.firstChild.appendChild(parseHtml('b<i>c</i>'));
  root.firstChild.insertAdjacentHTML('beforeend', 'd');
  expect(texts(select('//i/preceding-sibling::node() | //i/following::text()', root))).toEqual([
    'a',
    'b',
    'd',
  ]);
  expect(select('name(//text()[. = "b"]/..)', root)).toBe('p');
});

test.each([
  // Where Chromium departs from the Recommendation.
  ['string(1 div 3)', '0.3333333333333333'],
  ['string(1000000 * 1000000 * 1000000 * 1500000)', '1500000000000000000000000'],
  ['string(-1.5 div 100000000)', '-0.000000015'],
  ['concat(-0, " ", 0 div 0, " ", -1 div 0)', '0 NaN -Infinity'],
  ['string-length("a😀")', 2],
  ['substring("😀😁😂", 2, 1)', '😁'],
  ['translate("a😀b", "😀ab", "c😁")', '😁c'],
  ['count(//@id[//dl]/attribute::node() | //@id[/html])', 1],
  // The Recommendation's own examples, and its corners.
  ['substring("12345", 1.5, 2.6)', '234'],
  ['substring("12345", 0, 3)', '12'],
  ['substring("12345", 0 div 0, 3)', ''],
  ['substring("12345", -42, 1 div 0)', '12345'],
  ['substring("12345", -1 div 0, 1 div 0)', ''],
  ['round(-0.5)', -0],
  ['-5 mod 2', -1],
  ['3 > 2 > 1', false],
  ['concat(number("1e3"), number("+1"), number(""), number(" -.5 "))', 'NaNNaNNaN-0.5'],
  ['normalize-space("\u00a0 a \n")', '\u00a0 a'],
  ['div div div', NaN],
  ['count(//namespace::* | //dl/namespace::node()[1])', 0],
  ['count(child :: html / * [ 2 ]) * --2', 2],
])('%s', (expression, value) => {
  expect(select(expression, document)).toBe(value);
});
