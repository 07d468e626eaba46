import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.ts';

const markdownIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`);

/** The project's Markdown, by its path from the root. */
export const PAGES = ['README.md', ...markdownIn('docs'), ...markdownIn('examples')];

const FENCED = /^```(\w*)\n(.*?)^```$/gms;

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

/** A page without its fenced blocks. */
export const proseOf = (page) => textOf(page).replace(FENCED, '');

/** What a page's fenced blocks of one language hold. */
export const blocksOf = (page, language) =>
  [...textOf(page).matchAll(FENCED)].filter(([, tag]) => tag === language).map(([, , code]) => code);
