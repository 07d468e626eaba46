import { FileError } from '../errors.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. Some releases of Node 20 decode it as Latin-1. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/* eslint-disable no-control-regex -- These match binary files, read as Latin-1. */
/** How btsnoop, pcap in either byte order and resolution, and pcapng start. */
const CAPTURE = /^(btsnoop\0|\xa1\xb2(\xc3\xd4|\x3c\x4d)|(\xd4\xc3|\x4d\x3c)\xb2\xa1|\n\r\r\n.{4}(M<\+\x1a|\x1a\+<M))/s;
const CONTROL = /[\x01-\x08\x0e-\x19]/;
/* eslint-enable no-control-regex */

/** From a byte-order mark, or from the NUL that UTF-16 puts beside a first character that is ASCII. */
export function detectEncoding([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && second !== undefined)) return 'utf-16be';
  return 'utf-8';
}

export interface Decoded {
  readonly text: string;
  /** Whether nothing in the file tells its encoding, so that letters outside ASCII may be the wrong ones. */
  readonly guessed: boolean;
}

/** The text of a file as people really save it, with `\n` for every line ending. */
export function decodeFile(content: Uint8Array | string, file: string): string {
  return decodeTelling(content, file).text;
}

/** `decodeFile`, for a reader that sends some of the text on. */
export function decodeTelling(content: Uint8Array | string, file: string): Decoded {
  const { text, guessed } =
    typeof content === 'string' ? { text: content, guessed: false } : decodeBytes(content, file);
  if (text.includes('\0')) throw new FileError('This is not text in UTF-8 or UTF-16. Save it as UTF-8.', { file });
  const clean = text
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (run) => (run.endsWith('\n') ? '\n' : '\n'.repeat(run.length)))
    // DOS tools end a file with Ctrl-Z.
    .replace(/\cZ\n?$/, '');
  return { text: clean, guessed };
}

/** For what no editor could save as text, so that nobody is told to. */
export function refuseBinary(content: Uint8Array, file: string): void {
  const head = String.fromCharCode(...content.subarray(0, 256));
  if (CAPTURE.test(head)) {
    const advice = '"gattkit audit" reads captures, and makes those with --save-profile and --save-scenario.';
    throw new FileError(`This is a capture, not a profile or a scenario. ${advice}`, { file });
  }
  const isWide = detectEncoding(content) !== 'utf-8' || /^\0\0(\xfe\xff|\0[^\0]\0\0\0)/.test(head);
  if (!isWide && head.includes('\0') && CONTROL.test(head)) {
    throw new FileError('This is a binary file. A profile or a scenario is text, in YAML or JSON.', { file });
  }
}

function decodeBytes(bytes: Uint8Array, file: string): Decoded {
  const encoding = detectEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), guessed: false };
  } catch {
    if (encoding !== 'utf-8') throw new FileError('This UTF-16 text is cut or damaged. Save it as UTF-8.', { file });
    return { text: decodeCodePage(bytes, file), guessed: true };
  }
}

/** Western text reads as Windows-1252. Any other code page would turn into wrong letters, so its signs are refused. */
function decodeCodePage(bytes: Uint8Array, file: string): string {
  const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  latin1.split('\n').forEach((line, index) => {
    const content = line.replace(/(^|\s)#.*/s, '');
    const foreign = /[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]|[\xc2-\xdf][\x80-\xbf]/.test(content);
    if (foreign) {
      const location = { file, line: index + 1 };
      throw new FileError(
        'The file is not UTF-8, and this line is not Windows-1252 either. Save it as UTF-8.',
        location,
      );
    }
  });
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}
