import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../workspace.js';
import { PAGES, textOf } from './pages.js';

const linksOf = (page) => [...textOf(page).matchAll(/\]\((?!https:)([^)\s]+)\)/g)].map(([, link]) => link);
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path === '' ? page : join(dirname(page), path);
  return existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  expect(linksOf(page).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test.each(PAGES.filter((page) => page.startsWith('packages/')))('%s points at nothing outside its tarball', (page) => {
  expect(textOf(page)).not.toMatch(/\]\(\.\.|`docs`|docs\//);
});
