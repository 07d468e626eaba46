import { attErrorName, describeAttError } from './att-errors.ts';
import { formatHex } from './bytes/hex.ts';

/** Switch on this, never on a message: codes are stable and messages are not. */
export type ErrorCode =
  | 'invalid-value'
  | 'invalid-file'
  | 'invalid-usage'
  | 'ambiguous'
  | 'decode-failed'
  | 'verify-failed'
  | 'no-adapter'
  | 'not-found'
  | 'refused'
  | 'timeout'
  | 'disconnected'
  | 'aborted'
  | 'services-changed'
  | 'protocol';

/** The base of every error that gattkit throws. */
export abstract class GattkitError extends Error {
  abstract readonly code: ErrorCode;
}

/** A call, a flag or an argument cannot work as given. Nothing was sent. */
export class UsageError extends GattkitError {
  override readonly name = 'UsageError';
  readonly code = 'invalid-usage';
}

/** A place in a user's file. Lines count from 1. */
export interface FileLocation {
  readonly file: string;
  readonly line?: number | undefined;
}

/** A profile, scenario or capture cannot be used. The message starts with `file:line`. */
export class FileError extends GattkitError {
  override readonly name = 'FileError';
  readonly code = 'invalid-file';

  constructor(
    readonly reason: string,
    readonly location: FileLocation,
  ) {
    super(`${location.file}${location.line === undefined ? '' : `:${location.line}`}: ${abridged(reason)}`);
  }
}

/** A reason may quote a value of any length. */
function abridged(reason: string): string {
  return reason.length > 1000 ? `${reason.slice(0, 200)} … ${reason.slice(-200)}` : reason;
}

/** Where in a composite a fault lies: field names and array indexes, outermost first. */
export type FieldPath = readonly (string | number)[];

/** `['limits', 2, 'low']` reads `limits[2].low`. */
export function formatPath(path: FieldPath): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join('');
}

/** A fault in a value or in its bytes. The message starts with the field's path, if there is one. */
export abstract class FieldError extends GattkitError {
  constructor(
    readonly reason: string,
    readonly path: FieldPath = [],
  ) {
    super(path.length > 0 ? `${formatPath(path)}: ${reason}` : reason);
  }
}

/** A value, or its text, does not fit its type. Nothing was sent. */
export class ValueError extends FieldError {
  override readonly name = 'ValueError';
  readonly code = 'invalid-value';
}

/** Bytes are not a value of the type that they were read as. */
export class DecodeError extends FieldError {
  override readonly name = 'DecodeError';
  readonly code = 'decode-failed';
}

/** The same fault, seen from the composite that holds the field. */
export function within(key: string | number, error: unknown): unknown {
  if (error instanceof ValueError) return new ValueError(error.reason, [key, ...error.path]);
  if (error instanceof DecodeError) return new DecodeError(error.reason, [key, ...error.path]);
  return error;
}

/** Runs `work` on a field, and adds the field to the path of any fault. */
export function inField<Result>(key: string | number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw within(key, error);
  }
}

/** There is no radio to use, or it cannot be reached. */
export class AdapterError extends GattkitError {
  override readonly name = 'AdapterError';
  readonly code = 'no-adapter';
}

/** There is no such device, characteristic or descriptor. */
export class NotFoundError extends GattkitError {
  override readonly name = 'NotFoundError';
  readonly code = 'not-found';
}

/** Several devices or characteristics answer to a name. Each of `choices` selects one. */
export class AmbiguousError extends GattkitError {
  override readonly name = 'AmbiguousError';
  readonly code = 'ambiguous';

  constructor(
    problem: string,
    readonly choices: readonly string[],
  ) {
    super(`${problem} Choose one: ${choices.join(', ')}.`);
  }
}

export interface Refusal {
  /** Left out where the platform hides it, as browsers do. */
  readonly attCode?: number | undefined;
  /** What is known of the cause where there is no code. */
  readonly detail?: string | undefined;
  /** `Pump refused 8 bytes on command (fff1)` */
  readonly subject?: string | undefined;
  readonly advice?: string | undefined;
}

/** The device answered with an ATT error. */
export class RefusedError extends GattkitError {
  override readonly name = 'RefusedError';
  readonly code = 'refused';
  readonly attCode: number | undefined;
  /** `Invalid Attribute Value Length` */
  readonly attName: string | undefined;
  readonly detail: string | undefined;
  readonly #refusal: Refusal;

  constructor(refusal: Refusal) {
    const { attCode, detail, subject = 'The device refused', advice } = refusal;
    const cause = attCode === undefined ? (detail ?? 'no reason was given') : describeAttError(attCode);
    super(`${subject}: ${cause}.${advice ? ` ${advice}` : ''}`);
    this.attCode = attCode;
    this.attName = attCode === undefined ? undefined : attErrorName(attCode);
    this.detail = detail;
    this.#refusal = refusal;
  }

  /** The same refusal, told by someone who knows what was asked. @internal */
  about(subject: string, advice?: string): RefusedError {
    const both = [advice, this.#refusal.advice].filter(Boolean).join(' ');
    return new RefusedError({ ...this.#refusal, subject, advice: both });
  }
}

/** How far a write had got when its operation was cut short. Only a message in several packets can be `partial`. */
export type WriteOutcome = 'not-sent' | 'partial' | 'unknown' | 'sent';

const OUTCOMES: Readonly<Record<WriteOutcome, string>> = {
  'not-sent': ' Nothing was written.',
  partial: ' The end of the message was not sent, and the device may be holding its start.',
  unknown: ' The outcome is unknown: the device may have taken the write. It was not repeated.',
  sent: ' The write itself went through.',
};

/** An operation was cut short. */
export abstract class InterruptedError extends GattkitError {
  constructor(
    what: string,
    /** `undefined` if the operation has no write. */
    readonly outcome?: WriteOutcome,
  ) {
    super(what + (outcome ? OUTCOMES[outcome] : ''));
  }
}

export class TimeoutError extends InterruptedError {
  override readonly name = 'TimeoutError';
  readonly code = 'timeout';
}

export class DisconnectedError extends InterruptedError {
  override readonly name = 'DisconnectedError';
  readonly code = 'disconnected';
}

/** The device changed its services under an operation or a stream, which could not follow. */
export class ServicesChangedError extends InterruptedError {
  override readonly name = 'ServicesChangedError';
  readonly code = 'services-changed';
}

/** The caller's `signal` fired. */
export class AbortError extends InterruptedError {
  override readonly name = 'AbortError';
  readonly code = 'aborted';
}

/** The device's answer breaks the protocol, so it cannot be trusted. */
export class ProtocolError extends GattkitError {
  override readonly name = 'ProtocolError';
  readonly code = 'protocol';
}

/** What was read back differs from what was written. */
export class VerifyError extends GattkitError {
  override readonly name = 'VerifyError';
  readonly code = 'verify-failed';

  constructor(
    label: string,
    readonly written: Uint8Array,
    readonly readBack: Uint8Array,
  ) {
    super(`Wrote [${formatHex(written)}] to ${label}, but it reads back as [${formatHex(readBack)}].`);
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** One side of a comparison, with its bytes if it has any. */
export interface Side {
  readonly text: string;
  readonly bytes?: Uint8Array | undefined;
}

/** The device did not do what a step expects. Any other error means that the step could not be judged. */
export class Mismatch extends GattkitError {
  override readonly name = 'Mismatch';
  readonly code = 'verify-failed';

  constructor(
    message: string,
    readonly sides?: { readonly expected: Side; readonly actual: Side },
  ) {
    super(message);
  }
}
