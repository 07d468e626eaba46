import { RefusedError } from '@gattkit/core/errors.ts';

/** Core Bluetooth's words for the ATT errors from 0x01 on. The addon passes on the words alone. */
const APPLE_WORDS = [
  'The handle is invalid.',
  'Reading is not permitted.',
  'Writing is not permitted.',
  'The command is invalid.',
  'Authentication is insufficient.',
  'The request is not supported.',
  'The offset is invalid.',
  'Authorization is insufficient.',
  'The prepare queue is full.',
  'The attribute could not be found.',
  'The attribute is not long.',
  'The encryption key size is insufficient.',
  "The value's length is invalid.",
  'Unlikely error.',
  'Encryption is insufficient.',
  'The group type is unsupported.',
  'Resources are insufficient.',
];

/** Whether the system's text shows that the device answered. Any other may be a sign that the link is going. */
export function isAnswer(text: string): boolean {
  return APPLE_WORDS.includes(text) || /^(Unknown ATT error|Protocol error)/.test(text);
}

/** With the ATT code where the text shows it for certain, and otherwise with the text. */
export function refusalFrom(text: string, system: string): RefusedError {
  const attCode = APPLE_WORDS.indexOf(text) + 1;
  return new RefusedError(attCode > 0 ? { attCode } : { detail: `${system} says "${text.replace(/\.$/, '')}"` });
}
