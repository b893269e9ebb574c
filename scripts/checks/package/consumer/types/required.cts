import joyquery = require('joyquery');
import read = require('joyquery/read');
import xpath = require('joyquery/xpath');
import { typeOf } from './assert.js';

typeOf(joyquery('p', {})).is<joyquery.ResultIterator<object>>(true);
typeOf(joyquery.selectAll('p', {})[0]).is<object>(true);
typeOf(joyquery.default.SETTINGS).is<joyquery.Settings>(true);
typeOf(read.load('')).is<Promise<read.ReadDocument>>(true);
typeOf(xpath.select('//p', {})).is<xpath.XPathValue<object>>(true);
