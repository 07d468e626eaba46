import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/command.ts';
import { PAGES, proseOf } from './pages.ts';

/** GitHub's anchor for a heading: in lower case, with no punctuation, and with dashes for spaces. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const anchorsOf = (page) => Array.from(proseOf(page).matchAll(/^#+ (.+)/gm), ([, heading]) => anchorOf(heading));

function relativeLinksOf(page) {
  const outsideCode = proseOf(page).replace(/`[^`]*`/g, '');
  const links = Array.from(outsideCode.matchAll(/\]\(([^)\s]+)/g), ([, link]) => link);
  return links.filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

it.each(PAGES)('%s links only to files and headings that exist', (page) => {
  expect(relativeLinksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

it('lists every page of the manual in the README', () => {
  const listed = relativeLinksOf('README.md');
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});
