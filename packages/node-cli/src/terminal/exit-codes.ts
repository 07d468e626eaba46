import type { ErrorCode } from '@gattkit/core/errors.ts';

export const Exit = {
  done: 0,
  checkFailed: 1,
  usage: 2,
  notFound: 3,
  refused: 4,
  linkFailed: 5,
  bug: 70,
  interrupted: 130,
} as const;

export const EXIT_CODE_OF: Readonly<Record<ErrorCode, number>> = {
  'decode-failed': Exit.checkFailed,
  'verify-failed': Exit.checkFailed,
  'invalid-value': Exit.usage,
  'invalid-file': Exit.usage,
  'invalid-usage': Exit.usage,
  ambiguous: Exit.usage,
  'no-adapter': Exit.notFound,
  'not-found': Exit.notFound,
  refused: Exit.refused,
  timeout: Exit.linkFailed,
  disconnected: Exit.linkFailed,
  protocol: Exit.linkFailed,
  'services-changed': Exit.linkFailed,
  aborted: Exit.interrupted,
};
