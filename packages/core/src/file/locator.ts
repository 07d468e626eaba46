import { FieldError, FileError, type FileLocation, GattkitError } from '../errors.ts';
import type { DocumentPath, TextDocument } from './document.ts';

/** Tells of something that may not be what the file's author meant. */
export type Warn = (reason: string) => void;

/** Runs `work`, and turns any fault in it into a `FileError` with the line of `path`. A warning gets that line too. */
export type At = <Result>(path: DocumentPath, work: (warn: Warn) => Result) => Result;

export function locator(document: TextDocument, onWarning?: (reason: string, location: FileLocation) => void): At {
  return (path, work) => {
    try {
      return work((reason) => onWarning?.(reason, document.locate(path)));
    } catch (error) {
      if (!(error instanceof GattkitError) || error instanceof FileError) throw error;
      throw new FileError(
        error.message,
        document.locate(error instanceof FieldError ? [...path, ...error.path] : path),
      );
    }
  };
}
