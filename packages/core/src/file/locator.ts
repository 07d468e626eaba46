import { FieldError, FileError, GattkitError } from '../errors.ts';
import type { DocumentPath, TextDocument } from './document.ts';

/** Runs `work`, and turns any fault in it into a `FileError` with the line of `path`. */
export type At = <Result>(path: DocumentPath, work: () => Result) => Result;

export function locator(document: TextDocument): At {
  return (path, work) => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof GattkitError) || error instanceof FileError) throw error;
      throw new FileError(
        error.message,
        document.locate(error instanceof FieldError ? [...path, ...error.path] : path),
      );
    }
  };
}
