import { formatHex } from '../../bytes/hex.ts';
import { printableJson } from '../../text/printable.ts';

/** Any text but the plainest is quoted as in JSON, which YAML includes. */
export function scalar(text: string): string {
  return /^\w([\w.-]*\w)?$/.test(text) ? text : printableJson(text);
}

export function hexValue(bytes: Uint8Array): string {
  return `'hex:${formatHex(bytes)}'`;
}

/** A map on one line, of the members that have a value. The values are YAML already. */
export function flow(members: Readonly<Record<string, string | false | undefined>>): string {
  const given = Object.entries(members).flatMap(([key, value]) => (value ? `${key}: ${value}` : []));
  return `{ ${given.join(', ')} }`;
}

/** Nothing, if it has no lines. */
export function block(key: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${key}:`, ...lines.map((line) => `  ${line}`)];
}

/** One item of a list. */
export function item(lines: readonly string[]): string[] {
  return lines.map((line, index) => `${index === 0 ? '-' : ' '} ${line}`);
}
