import type { Exchange } from '@gattkit/core/client/info.ts';
import { FileError, Mismatch, RefusedError, type Side } from '@gattkit/core/errors.ts';
import type { Failure } from '@gattkit/core/scenario/failure.ts';
import { ProgramFailure } from '@gattkit/core/scenario/program.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';
import { printJson } from '../../terminal/output.ts';
import { type Reporter, statusOf, tally } from './results.ts';

/** One object for each run of a step and for each test, and a last one with the counts. */
export const jsonReporter: Reporter = {
  stepEnded(result, { name, device }) {
    const { title, phase, location, round, times, duration, failure, skipped, remark, figures } = result;
    printJson({
      event: 'step',
      test: name,
      device,
      title,
      phase,
      ...location,
      round: times > 1 ? round : undefined,
      status: statusOf({ failures: failure ? [failure] : [], skipped }),
      reason: skipped,
      ms: rounded(duration),
      remark,
      ...figures,
    });
  },
  testEnded(result) {
    const { name, device, file } = result.test;
    printJson({
      event: 'test',
      test: name,
      device,
      file,
      status: statusOf(result),
      reason: result.skipped,
      ms: rounded(result.duration),
      failures: result.failures.map(failureRecord),
    });
  },
  runEnded: (results) => printJson({ event: 'summary', ...tally(results) }),
};

function rounded(milliseconds: number): number {
  return Math.round(milliseconds * 10) / 10;
}

function failureRecord({ error, location, exchanges }: Failure): object {
  const sides = error instanceof Mismatch ? error.sides : undefined;
  return {
    code: error.code,
    message: error instanceof FileError ? error.reason : error.message,
    attCode: error instanceof RefusedError ? error.attCode : undefined,
    ...location,
    expected: sides && sideRecord(sides.expected),
    actual: sides && sideRecord(sides.actual),
    output: error instanceof ProgramFailure ? error.output : undefined,
    exchanges: exchanges.map(exchangeRecord),
  };
}

function sideRecord({ text, bytes }: Side): object {
  return { text, ...(bytes && bytesRecord(bytes)) };
}

function exchangeRecord({ time, kind, characteristic, bytes, error }: Exchange): object {
  return {
    time: new Date(time).toISOString(),
    kind,
    characteristic: characteristic.selector,
    ...(bytes && bytesRecord(bytes)),
    error: error?.code,
  };
}
