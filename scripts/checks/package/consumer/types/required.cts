import joyquery = require('joyquery');
import { typeOf } from './assert.js';

typeOf(joyquery('p', {})).is<joyquery.ResultIterator<object>>(true);
typeOf(joyquery.selectAll('p', {})[0]).is<object>(true);
typeOf(joyquery.default.SETTINGS).is<joyquery.Settings>(true);
