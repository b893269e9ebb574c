import { parseHTML } from 'linkedom';

const { window, document } = parseHTML('<p>a</p>');
Object.assign(globalThis, { window, document });
