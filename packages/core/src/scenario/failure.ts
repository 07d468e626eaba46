import { describeExchange } from '../client/describe-exchange.ts';
import type { Exchange } from '../client/info.ts';
import { FileError, type FileLocation, type GattkitError, Mismatch, RefusedError, type Side } from '../errors.ts';
import { printable } from '../text/printable.ts';
import { diffBytes } from './byte-diff.ts';
import { ProgramFailure } from './program.ts';

export interface Failure {
  readonly error: GattkitError;
  readonly location: FileLocation;
  /** The last few, oldest first. */
  readonly exchanges: readonly Exchange[];
}

/** Whether the device gave a wrong answer, as against the test not getting one. */
export function isVerdict({ error }: Failure): boolean {
  return error instanceof Mismatch || error instanceof RefusedError;
}

/** `pump.yaml:7: The value of status (fff2) is not as expected.` */
export function summarizeFailure({ error, location: { file, line } }: Failure): string {
  if (error instanceof FileError) return error.message;
  return `${file}${line === undefined ? '' : `:${line}`}: ${error.message}`;
}

/** Lines of plain text for a fixed-width font, with no control character but the line feeds between them. */
export function formatFailure(failure: Failure): string {
  const { error, exchanges } = failure;
  const sides = error instanceof Mismatch ? error.sides : undefined;
  const output = error instanceof ProgramFailure ? error.output : [];
  const start = exchanges[0]?.time ?? 0;
  const details = [
    ...(sides ? compare(sides.expected, sides.actual) : []),
    ...(output.length > 0 ? ['last output:', ...output.map((line) => `  ${line}`)] : []),
    ...(exchanges.length > 0 ? ['last exchanges:'] : []),
    ...exchanges.map((exchange) => `${`+${exchange.time - start}ms`.padStart(9)} ${describeExchange(exchange)}`),
  ];
  return [summarizeFailure(failure), ...details.map((line) => `  ${line}`)].map(printable).join('\n');
}

function compare(expected: Side, actual: Side): string[] {
  return [
    `expected        ${expected.text}`,
    `actual          ${actual.text}`,
    ...diffBytes(expected.bytes, actual.bytes),
  ];
}
