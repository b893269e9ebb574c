// Role queries on a styled page. Each candidate's accessibility depends on its computed style.

import { adminPage, adminSheet } from '../inputs.js';
import { windowOpener } from '../windows.js';

const QUERIES = [
  ['button'],
  ['link'],
  ['heading'],
  ['textbox'],
  ['navigation'],
  ['listitem'],
  ['progressbar'],
  ['link', { name: /dashboard/i }],
  ['heading', { name: 'Projects' }],
  ['button', { name: /report/i }],
];

const HOSTS = [
  'jsdom 26 with nwsapi 2.2.28',
  'jsdom 26 with nwsapi 2.2.16',
  'jsdom 29',
  'happy-dom',
];

export const programs = HOSTS.map((host) => ({
  name: `Testing Library, ${host}`,
  group: `Testing Library, ${host.split(' with ')[0]}`,
  async prepare(context) {
    const { queryAllByRole } = await import('@testing-library/dom');
    const open = await windowOpener(host, context);
    const page = adminPage().replace('</head>', () => `<style>${adminSheet()}</style></head>`);
    const { body } = open(page, { styled: true }).document;
    return () =>
      QUERIES.map((query) =>
        queryAllByRole(body, ...query).map(({ localName, className }) => [localName, className]),
      );
  },
}));
