import { createRequire } from 'node:module';
import { AdapterError, messageOf } from '@gattkit/core/errors.ts';

/** Loads a package with prebuilt native code. They are optional, so that everything else works without them. */
export function loadNative(id: string): unknown {
  try {
    return createRequire(import.meta.url)(id);
  } catch (error) {
    throw new AdapterError(
      `This adapter needs the native addon in ${id}, which did not load ` +
        `(${messageOf(error).split('\n', 1).join('')}). Install gattkit again without --omit=optional.`,
    );
  }
}
