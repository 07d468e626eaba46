import { once } from 'node:events';
import { basename } from 'node:path';
import { decodeFile } from '@gattkit/core/file/encoding.ts';
import { parseWholeNumber } from '@gattkit/core/text/number.ts';
import { readUserFile } from '../../files/read.ts';
import type { Define } from '../../terminal/context.ts';
import { examples, jsonOption, parsedOption, profileOption } from '../../terminal/options.ts';
import { note, paintError, print, printJson, warn } from '../../terminal/output.ts';
import { openBrowser } from './open.ts';
import { DEFAULT_PORT, servePanel } from './serve.ts';
import { loadSite, type ServedProfile } from './site.ts';

interface Flags {
  readonly port?: number;
  readonly profile?: string;
  /** False with `--no-open`. */
  readonly open: boolean;
  readonly json?: boolean;
}

export const define: Define = (command, { signal }) => {
  command
    .description('serve the browser control panel')
    .addOption(
      parsedOption(
        '--port <n>',
        `where to listen on loopback, 0 for any free port (default: ${DEFAULT_PORT})`,
        (text) => parseWholeNumber(text, 'A port', 0, 65535),
      ),
    )
    .addOption(profileOption())
    .option('--no-open', 'do not open a browser')
    .addOption(jsonOption())
    .action(async (flags: Flags) => {
      const profile = flags.profile === undefined ? undefined : await readProfile(flags.profile);
      await using server = await servePanel(await loadSite(profile), flags.port);
      if (flags.port === undefined && server.port !== DEFAULT_PORT) {
        warn(
          `Port ${DEFAULT_PORT} is taken. A browser keeps saved writes by port, so those of ${DEFAULT_PORT} will not show.`,
        );
      }
      if (flags.json) printJson({ event: 'listening', url: server.url });
      else print(server.url);
      note(paintError.dim('Open it in Chrome or Edge. Ctrl-C stops the server.'));
      if (flags.open) openBrowser(server.url);
      if (!signal.aborted) await once(signal, 'abort');
    });
  examples(command, 'gattkit panel', 'gattkit panel --profile pump.yaml --port 8080 --no-open');
};

/** The page parses it again, but a mistake should show here, with the file's whole path. */
async function readProfile(file: string): Promise<ServedProfile> {
  const { parseProfile } = await import('@gattkit/core/profile/parse.ts');
  const content = await readUserFile(file);
  parseProfile(content, { file }).warnings?.forEach(warn);
  return { file: basename(file), text: decodeFile(content, file) };
}
