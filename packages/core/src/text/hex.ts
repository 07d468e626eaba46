import { ValueError } from '../errors.ts';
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
  const given = clean(text).replace(/;$/, '');
  const python = /^(?:bytearray\()?b(['"])(.*)\1\)?$/s.exec(given)?.[2];
  if (python !== undefined) return parsePythonBytes(python);

  const [, length, data] = /^\{length = (\d+), bytes = 0x(.*)\}$/s.exec(given) ?? [];
  if (data !== undefined) return parseNsData(data, Number(length));

  const body = WRAPPERS.reduce<string | undefined>((found, form) => found ?? form.exec(given)?.[1], undefined) ?? given;
  const groups = body
    .replace(/\\x|#\$/gi, ' 0x')
    .split(/[\s,:_]+|(?<=[\da-f])-(?=[\da-f])/i)
    .filter((group) => group !== '');
  if (body.includes(',') && mayBeDecimal(groups)) {
    throw new ValueError(`${given} could be decimal or hex. Put 0x before each byte, or use the type u8[] or i8[].`);
  }
  return Uint8Array.from(groups.flatMap((group) => parseGroup(group, groups.length === 1)));
}

/** Source code mixes `0x0a` and `10` in one list, and means the same by both. */
function mayBeDecimal(groups: readonly string[]): boolean {
  const plain = groups.filter((group) => /^-?\d+$/.test(group));
  return plain.length === groups.length || (plain.length > 0 && groups.some((group) => /^(0x|\$)|h$/i.test(group)));
}

function parseGroup(group: string, alone: boolean): number[] {
  const [, prefix, digits] = /^(0x|\$)?([\da-f]+)$/i.exec(group.replace(/^([\da-f]+)h$/i, '0x$1')) ?? [];
  if (digits === undefined) throw new ValueError(`"${group}" is not hex. Give bytes such as de ad or 0xdead.`);
  if (prefix !== undefined && digits.length === 1) return [parseInt(digits, 16)];
  if (digits.length % 2 !== 0) throw new ValueError(`${group} has an odd number of hex digits. A byte takes two.`);
  if (prefix !== undefined && digits.length > 2 && !alone) {
    throw new ValueError(
      `${group} is wider than a byte, so its byte order is unclear. Use a type such as u16[] or u16be[].`,
    );
  }
  return (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
}

/** iOS logs leave out the middle of a long value. */
function parseNsData(data: string, length: number): Uint8Array {
  const bytes = parseHex(data.replace('...', ''));
  if (bytes.length !== length)
    throw new ValueError(`The log says ${length} bytes, but shows only ${bytes.length} of them.`);
  return bytes;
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
