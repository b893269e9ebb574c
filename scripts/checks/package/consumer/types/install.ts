import { Window } from 'happy-dom';
import { install, type InstallOptions } from 'joyquery/install';
import 'joyquery/register';
import 'joyquery/setup';
import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { typeOf } from './assert.js';

const options: InstallOptions = { extensions: true, fallback: true };

typeOf(install(new JSDOM().window)).is<() => void>(true);
install(new Window(), options);
install(parseHTML('<p></p>'));
install(window);
install(globalThis);

// @ts-expect-error It takes the window, not what holds it.
install(new JSDOM());
// @ts-expect-error There is no such option.
install(window, { extension: true });
