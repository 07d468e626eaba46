import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import { ValueError } from '@gattkit/core/errors.ts';
import { detectEncoding } from '@gattkit/core/file/encoding.ts';

/** Far more than the longest value takes in any spelling. */
const MAX_LINE_LENGTH = 65_536;

/**
 * The lines of a stream as they arrive, in UTF-8 or UTF-16 and with any line ending. It reads no further ahead than its
 * consumer. Bytes that do not decode come out as U+FFFD.
 */
export async function* linesOf(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let rest = '';
  let afterReturn = false;
  for await (const text of decoded(stream)) {
    if (text === '') continue;
    const lines = (rest + (afterReturn ? text.replace(/^\n/, '') : text)).split(/\r\n|\n|\r/);
    afterReturn = text.endsWith('\r');
    rest = lines.pop() ?? '';
    for (const line of lines) yield checked(line);
    checked(rest);
  }
  if (rest !== '') yield checked(rest);
}

function checked(line: string): string {
  if (line.length > MAX_LINE_LENGTH)
    throw new ValueError(`The line is longer than the limit of ${MAX_LINE_LENGTH} characters.`);
  // Files that were joined have a byte-order mark in the middle, and DOS ends a file with Ctrl-Z.
  return line.replace(/^\ufeff+|^\cZ$/, '');
}

async function* decoded(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array(0);
  for await (const chunk of stream) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = concatBytes([head, chunk]);
    if (head.length < 2) continue;
    decoder = new TextDecoder(detectEncoding(head));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(head);
}
