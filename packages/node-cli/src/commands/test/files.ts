import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { FileError } from '@gattkit/core/errors.ts';
import { readDocument } from '@gattkit/core/file/document.ts';
import { parseScenario, type ScenarioInput } from '@gattkit/core/scenario/parse.ts';
import type { Scenario } from '@gattkit/core/scenario/scenario.ts';
import { DOCUMENT_EXTENSION } from '../../files/names.ts';
import { fileError, readUserFile } from '../../files/read.ts';

const BY_NAME = new Intl.Collator('en', { numeric: true });

/**
 * The scenarios in files and folders, each once. Only a profile is passed over, as a folder or a shell's `*.yaml`
 * holds those too: any other file that is no scenario is an error, lest a broken test go unnoticed.
 */
export async function loadScenarios(paths: readonly string[], vars: ScenarioInput['vars']): Promise<Scenario[]> {
  const scenarios = new Map<string, Scenario>();
  for (const path of paths) {
    const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
    const files = isFolder ? await filesIn(path) : [path];
    let found = false;
    for (const file of files) {
      const scenario = scenarios.get(resolve(file)) ?? (await loadUnlessProfile(file, vars));
      if (scenario) scenarios.set(resolve(file), scenario);
      found ||= scenario !== undefined;
    }
    if (isFolder && !found) throw new FileError('This folder has no scenario (.yaml, .yml or .json).', { file: path });
  }
  const [file] = paths;
  if (file !== undefined && scenarios.size === 0) {
    throw new FileError('This is a profile, not a scenario. To test its widths, use --widths --profile.', { file });
  }
  return [...scenarios.values()];
}

async function loadUnlessProfile(file: string, vars: ScenarioInput['vars']): Promise<Scenario | undefined> {
  const content = await readUserFile(file);
  try {
    return parseScenario(content, { file, vars });
  } catch (error) {
    const keys = Object.keys(readDocument(content, file).tree);
    if (keys.includes('services') && !keys.includes('steps')) return undefined;
    throw error;
  }
}

/** In the order of their names, with 2 before 10. A link to a folder is not followed. */
async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw fileError(error, folder);
  });
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => BY_NAME.compare(a.name, b.name))) {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) files.push(...(await filesIn(path)));
    else if (DOCUMENT_EXTENSION.test(entry.name)) files.push(path);
  }
  return files;
}
