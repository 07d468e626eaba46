import { formatHex } from '../bytes/hex.ts';
import { ValueError } from '../errors.ts';
import { isBase64, parseBase64 } from './base64.ts';
import { checkShown, tryParseLogged, withoutLabels } from './logs.ts';
import { clean } from './number.ts';

/** What logs and languages put around a run of bytes. The first that matches is taken off. */
const WRAPPERS = [
  /^(?:value: *)?\(0x\)(.*)$/is, // nRF Connect
  /^<(?:Buffer\b)?(.*)>$/s, // NSData before iOS 13, and Node
  /^\{(.*)\}$/s,
  /^\[(.*)\]$/s,
  /^\((.*)\)$/s,
  /^"(.*)"$/s,
  /^'(.*)'$/s,
];

const PYTHON_ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, '\\': 92, "'": 39, '"': 34 };

/** Bytes as people paste them. They keep their order, whatever the prefix. */
export function parseHex(text: string): Uint8Array {
  if (isBase64(text)) return parseBase64(clean(text));
  const given = withoutLabels(clean(text).replace(/;$/, ''));
  const logged = tryParseLogged(given);
  if (logged) return logged;

  const python = /^(?:bytearray\()?b(['"])(.*)\1\)?$/s.exec(given)?.[2];
  if (python !== undefined) return parsePythonBytes(python);

  const [, length, data] = /^\{length = (\d+), bytes = 0x(.*)\}$/s.exec(given) ?? [];
  if (data !== undefined) return checkShown(parseHex(data.replace('...', '')), Number(length));

  const body = WRAPPERS.reduce<string | undefined>((found, form) => found ?? form.exec(given)?.[1], undefined) ?? given;
  const groups = withoutDots(body)
    .replace(/\\x|#\$/gi, ' 0x')
    .split(/[\s,:_]+|(?<=[\da-f])-(?=[\da-f])/i)
    .filter((group) => group !== '');
  if (body.includes(',') && mayBeDecimal(groups)) throw decimalOrHex(given, groups);
  return Uint8Array.from(groups.flatMap((group) => parseGroup(group, groups.length === 1)));
}

/** Dots part the bytes of `DD.A5.03`, but `21.50` is a number. */
function withoutDots(text: string): string {
  return /^[\da-f]{2}(\.[\da-f]{2})+$/i.test(text) && !/^\d+\.\d+$/.test(text) ? text.replaceAll('.', ' ') : text;
}

/** Source code mixes `0x0a` and `10` in one list, and means the same by both. */
function mayBeDecimal(groups: readonly string[]): boolean {
  const plain = groups.filter((group) => /^-?\d+$/.test(group));
  return plain.length === groups.length || (plain.length > 0 && groups.some((group) => /^(0x|\$)|h$/i.test(group)));
}

/** Spells out each reading that gives bytes. Java's are signed. */
function decimalOrHex(given: string, groups: readonly string[]): ValueError {
  const advice = (name: string, radix: number): string => {
    const bytes = groups.map((group) =>
      /^-?\d+$/.test(group) ? parseInt(group, radix) : parseInt(group.replace(/^\$/, ''), 16),
    );
    if (!bytes.every((byte) => byte >= (radix === 10 ? -128 : 0) && byte <= 255)) return '';
    return ` For ${name}, write 0x${formatHex(Uint8Array.from(bytes)).replaceAll(' ', '')}.`;
  };
  const readings = advice('decimal', 10) + advice('hex', 16);
  return new ValueError(`${given} could be decimal or hex.${readings || ' Either way, not all of it is bytes.'}`);
}

function parseGroup(group: string, alone: boolean): number[] {
  const [, prefix, digits] = /^(0x|\$)?([\da-f]+)$/i.exec(group.replace(/^([\da-f]+)h$/i, '0x$1')) ?? [];
  if (digits === undefined) throw new ValueError(`"${group}" is not hex. Give bytes such as de ad or 0xdead.`);
  if (prefix !== undefined && digits.length === 1) return [parseInt(digits, 16)];
  if (digits.length % 2 !== 0) throw new ValueError(`${group} has an odd number of hex digits. A byte takes two.`);
  const pairs = digits.match(/../g) ?? [];
  if (prefix !== undefined && pairs.length > 1 && !alone) {
    const orders = [pairs.toReversed(), pairs].map((order) => `0x${order.join(' 0x')}`);
    throw new ValueError(`${group} is wider than a byte, so its byte order is unclear. Write ${orders.join(' or ')}.`);
  }
  return pairs.map((pair) => parseInt(pair, 16));
}

/** Python prints printable bytes as themselves: `b'D3"\x11'`. */
function parsePythonBytes(body: string): Uint8Array {
  return Uint8Array.from(body.match(/\\x[\da-f]{2}|\\.?|./gis) ?? [], (piece) => {
    const escaped = piece.length === 4 ? parseInt(piece.slice(2), 16) : PYTHON_ESCAPES[piece.slice(1)];
    const byte = /^[ -[\]-~]$/.test(piece) ? piece.charCodeAt(0) : escaped;
    if (byte === undefined) throw new ValueError(`"${piece}" is not a byte in a Python bytes literal.`);
    return byte;
  });
}
