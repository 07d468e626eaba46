import { formatFailure } from '@gattkit/core/scenario/failure.ts';
import { labelOf, mostTelling, type StepResult, type Turn } from '@gattkit/core/scenario/journal.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { paint, print } from '../../terminal/output.ts';
import { type Reporter, tally, type Test, type TestResult } from './results.ts';
import type { StatusLine } from './status-line.ts';

/** A line for each step, in which a repeated step counts once. A terminal also shows the step that is running. */
export class TextReporter implements Reporter {
  readonly #shown = new Set<unknown>();
  /** By location, for the steps that have rounds to go. */
  readonly #soFar = new Map<unknown, StepResult>();

  constructor(private readonly status: StatusLine | undefined) {}

  testStarted({ name, device }: Test): void {
    this.#print(`${paint.bold(printable(name))} ${paint.dim(`on ${printable(device)}`)}`);
    this.#soFar.clear();
    this.status?.show(`connecting to ${device}`);
  }

  stepStarted(turn: Turn): void {
    this.status?.show(`${labelOf(turn)}${roundOf(turn)}`);
  }

  stepEnded(result: StepResult): void {
    const { round, times, duration, failure, skipped } = result;
    const title = printable(labelOf(result));
    const telling = mostTelling(this.#soFar.get(result.location), result);
    if (round < times) this.#soFar.set(result.location, telling);
    if (skipped !== undefined) {
      this.#print(`  ${paint.yellow('skip')}  ${title}: ${printable(skipped)}`);
    } else if (failure) {
      this.#shown.add(failure);
      this.#print(`  ${paint.red('FAIL')}  ${title}${roundOf(result)}\n${indent(formatFailure(failure))}`);
    } else if (round === times) {
      const effort = times > 1 ? `${times} times` : `${Math.round(duration)}ms`;
      const remark = telling.remark === undefined ? '' : `: ${printable(telling.remark)}`;
      this.#print(`  ${paint.green('ok')}    ${title} ${paint.dim(`(${effort})`)}${remark}`);
    }
  }

  testEnded({ failures, skipped }: TestResult): void {
    if (skipped !== undefined) this.#print(`  ${paint.yellow('skip')}  ${printable(skipped)}`);
    for (const failure of failures.filter((each) => !this.#shown.has(each))) {
      this.#print(`  ${paint.red('FAIL')}  before the first step\n${indent(formatFailure(failure))}`);
    }
    this.#print('');
  }

  runEnded(results: readonly TestResult[]): void {
    const { passed, failed, error, skipped } = tally(results);
    for (const { test } of results.filter(({ failures }) => failures.length > 0)) {
      this.#print(`${paint.red('FAIL')}  ${printable(`${test.name} on ${test.device}`)}`);
    }
    const summary = `${passed} passed, ${failed + error} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
    this.#print(failed + error > 0 ? paint.red(summary) : paint.green(summary));
  }

  #print(text: string): void {
    this.status?.clear();
    print(text);
  }
}

function roundOf({ round, times }: Turn): string {
  return times > 1 ? ` (${round} of ${times})` : '';
}

function indent(text: string): string {
  return text.replace(/^/gm, ' '.repeat(8));
}
