import { readdir, readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built command is in dist/cli, and the built page in dist/panel. */
const PAGE = new URL('../panel/', import.meta.url);

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};

export interface ServedProfile {
  readonly file: string;
  readonly text: string;
}

/** All that is served, by its path in a URL. It is read once, so no request ever reaches the file system. */
export type Site = ReadonlyMap<string, { readonly type: string; readonly body: Buffer }>;

export async function loadSite(profile: ServedProfile | undefined): Promise<Site> {
  const folder = fileURLToPath(PAGE);
  const site = new Map<string, { type: string; body: Buffer }>();
  for (const name of await readdir(folder, { recursive: true })) {
    const type = TYPES[extname(name)];
    if (type === undefined) continue;
    const own = name === 'profile.json' && profile;
    const body = own ? Buffer.from(JSON.stringify(profile)) : await readFile(join(folder, name));
    site.set(`/${name.replaceAll(sep, '/')}`, { type: `${type}; charset=utf-8`, body });
  }
  return site;
}
