import { Unsupported } from './format.ts';

/** What a zip may hold, best first. Android adds `.last` to a log's name when it starts the next. */
const KINDS = [
  { pattern: /^btsnoop_hci[^.]*\.log(\.last)?$/i },
  { pattern: /\.(btsnoop|cfa|cfa\.curf|pklg|pcap|pcapng)$/i },
  { pattern: /^btsnoop_hci[^.]*\.log\.filtered(\.last)?$/i, flaw: 'a filtered log' },
  {
    pattern: /^btsnooz_hci[^.]*\.log(\.last)?$/i,
    flaw: 'the starts of packets that Android keeps while the log is off',
  },
];

const ROTATED = /\.last$/i;
const MAX_NAMED = 5;

const REMEDY =
  'Set "Enable Bluetooth HCI snoop log" in the developer options to Enabled (not Filtered), switch Bluetooth off and ' +
  'on, repeat the test, and run "adb bugreport" again.';

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** macOS packs a file's attributes beside it, as `._NAME`. */
export function mayBeLog(path: string): boolean {
  const name = baseName(path);
  return !name.startsWith('._') && KINDS.some(({ pattern }) => pattern.test(name));
}

/** Of a zip's paths, the one log to audit, after what was rotated out of it. Throws `Unsupported`. */
export function chooseLogs(paths: readonly string[], warn: (message: string) => void): string[] {
  for (const { pattern, flaw } of KINDS) {
    const found = paths.filter((path) => pattern.test(baseName(path)));
    if (found.length === 0) continue;
    if (new Set(found.map((path) => path.replace(ROTATED, ''))).size > 1) {
      const named = [...found.slice(0, MAX_NAMED), ...(found.length > MAX_NAMED ? ['…'] : [])].join(', ');
      throw new Unsupported(
        `This zip has ${found.length} captures: ${named}. Choose one with "unzip -p ZIP PATH | gattkit audit -".`,
      );
    }
    if (flaw) warn(`This bug report has no full snoop log, only ${flaw}. ${REMEDY}`);
    return found.sort((a, b) => b.length - a.length);
  }
  throw new Unsupported(
    `This zip has no Bluetooth snoop log (btsnoop_hci.log). If it is an Android bug report: ${REMEDY}`,
  );
}
