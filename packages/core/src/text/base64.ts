import { ValueError } from '../errors.ts';

const PREFIX = /^\s*base64:/i;

export function isBase64(text: string): boolean {
  return PREFIX.test(text);
}

/** `base64:BAA=`, in either alphabet, with or without its padding. */
export function tryParseBase64(text: string): Uint8Array | undefined {
  const plain = text.replace(PREFIX, '').replace(/\s/g, '').replaceAll('-', '+').replaceAll('_', '/');
  const digits = /^([a-z\d+/]*)={0,2}$/i.exec(plain)?.[1];
  if (!isBase64(text) || digits === undefined || digits.length % 4 === 1) return undefined;
  const binary = atob(digits);
  // Bits that are left over show that the text was cut or mistyped.
  const whole = btoa(binary);
  return whole === plain || whole.replace(/=+$/, '') === plain
    ? Uint8Array.from(binary, (byte) => byte.charCodeAt(0))
    : undefined;
}

export function parseBase64(text: string): Uint8Array {
  const bytes = tryParseBase64(text);
  if (bytes) return bytes;
  throw new ValueError(`"${text.replace(PREFIX, '')}" is not base64, or not all of it. Two bytes look like BAA=.`);
}
