import { ValueError } from '../errors.ts';

/** What logs and languages put before and after some bytes. Each that matches is taken off, in this order. */
const LABELS = [
  /^Optional\((.*)\)$/s, // Swift
  /^(?:Characteristic value\/descriptor|(?:Notification|Indication) +handle = 0x[\da-f]+ value):(.*)$/is, // gatttool
  /^(?:[A-Z]\s+[\d:.]+\s+)?[a-z ]+ (?:from|to) [\da-f-]+, value: *(\(0x\).*)$/is, // nRF Connect's log
  /^"(\(0x\)[^"]*)" (?:received|sent)$/, // nRF Connect
  /^(?:value: *)?(\(0x\) *[\da-f-]+), ".*"$/is, // nRF Connect, with the same bytes as text
  /^(?:new byte\[\] *|byteArrayOf)([{(].*)$/s, // Java, C# and Kotlin
];

/** The text of the bytes alone. */
export function withoutLabels(text: string): string {
  const bare = LABELS.reduce((rest, form) => form.exec(rest)?.[1]?.trim() ?? rest, withoutColumn(text));
  return /^[{(]/.test(bare) ? bare.replace(/\(byte\) *|\.toByte\(\)/g, '') : bare;
}

/** A line of a hex dump, as Zephyr's, shows its bytes again as text. Anything else after a `|` may be more bytes. */
function withoutColumn(text: string): string {
  const [, pairs, column = ''] = /^((?:[\da-f]{2} +)+)\|(.*)$/i.exec(text) ?? [];
  if (pairs === undefined) return text;
  const codes = pairs
    .trim()
    .split(/ +/)
    .map((pair) => parseInt(pair, 16));
  const shown = String.fromCharCode(...codes.map((code) => (code < 0x20 || code > 0x7e ? 0x2e : code)));
  return [shown, `${shown}|`].some((form) => form.replaceAll(' ', '') === column.replaceAll(' ', ''))
    ? pairs.trim()
    : text;
}

/** JavaScript prints bytes in decimal: `Uint8Array(2) [ 4, 0 ]`, or a Buffer's JSON. */
export function tryParseLogged(text: string): Uint8Array | undefined {
  const [, length, typed] = /^Uint8Array\((\d+)\) *\[(.*)\]$/s.exec(text) ?? [];
  const list = typed ?? /^\{\s*"type":\s*"Buffer",\s*"data":\s*\[(.*)\]\s*\}$/s.exec(text)?.[1];
  if (list === undefined) return undefined;
  const items = list.split(/[\s,]+/).filter(Boolean);
  const wrong = items.find((item) => !/^\d+$/.test(item) || Number(item) > 255);
  if (wrong !== undefined) throw new ValueError(`"${wrong}" is not a byte, which is 0 to 255.`);
  return checkShown(Uint8Array.from(items, Number), Number(length ?? items.length));
}

/** Logs leave out part of a long value. */
export function checkShown(bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length === length) return bytes;
  throw new ValueError(`The log says ${length} bytes, but shows only ${bytes.length} of them.`);
}
