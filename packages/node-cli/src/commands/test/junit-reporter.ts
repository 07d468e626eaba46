import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { AbortError } from '@gattkit/core/errors.ts';
import { checkOutputName } from '../../files/names.ts';
import { fileError } from '../../files/read.ts';
import { junitXml } from './junit.ts';
import type { Reporter, Test, TestResult } from './results.ts';

/**
 * Writes the report at once, and again after each test, with those still to come as errors. So a file that cannot be
 * written is known before the device is touched, and a run that is killed leaves a whole report that does not pass.
 */
export function junitReporter(file: string, tests: readonly Test[]): Reporter {
  checkOutputName('--junit', file, 'report.xml');
  const started = new Date();
  const error = new AbortError('The run ended before this test did.');
  const results = tests.map((test): TestResult => {
    return { test, duration: 0, failures: [{ error, location: { file: test.file }, exchanges: [] }] };
  });

  function save(): void {
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, junitXml(results, started));
    } catch (cause) {
      throw fileError(cause, file);
    }
  }

  save();
  return {
    testEnded(result) {
      results[tests.indexOf(result.test)] = result;
      save();
    },
  };
}
