import { formatFailure, isVerdict, summarizeFailure } from '@gattkit/core/scenario/failure.ts';
import { labelOf } from '@gattkit/core/scenario/journal.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { statusOf, tally, type TestResult } from './results.ts';

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** A suite for each device, and a case for each test. */
export function junitXml(results: readonly TestResult[], started: Date): string {
  const suites = Array.from(new Set(results.map(({ test }) => test.device)), (device) => {
    const own = results.filter(({ test }) => test.device === device);
    const attributes = { name: device, ...totals(own), skipped: tally(own).skipped };
    return element('testsuite', { ...attributes, timestamp: started.toISOString().slice(0, 19) }, cases(own));
  });
  const root = element('testsuites', { name: 'gattkit', ...totals(results) }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

/** GitLab shows only one of several cases with the same class and name, so no two get the same. */
function cases(results: readonly TestResult[]): string[] {
  const uses = new Map<string, number>();
  for (const { test } of results) uses.set(test.name, (uses.get(test.name) ?? 0) + 1);
  return results.map((result) => {
    const { name, device, file } = result.test;
    const attributes = {
      name: uses.get(name) === 1 ? name : `${name} (${file})`,
      classname: device,
      file,
      line: result.failures.find(({ location }) => location.file === file)?.location.line,
      time: seconds(result.duration),
    };
    return element('testcase', attributes, [...outcome(result), ...notes(result)]);
  });
}

function outcome(result: TestResult): string[] {
  const { failures, skipped } = result;
  const cause = failures.find((failure) => !isVerdict(failure)) ?? failures[0];
  if (cause === undefined) return skipped === undefined ? [] : [element('skipped', { message: skipped }, [])];
  const tag = statusOf(result) === 'failed' ? 'failure' : 'error';
  const text = failures.map(formatFailure).join('\n\n').split('\n').map(escape).join('\n');
  return [`${opening(tag, { message: summarizeFailure(cause), type: cause.error.code })}>${text}</${tag}>`];
}

function notes({ noted = [] }: TestResult): string[] {
  const lines = noted.map((step) => escape(`${labelOf(step)}: ${step.remark ?? `skipped, as ${step.skipped}`}`));
  return lines.length === 0 ? [] : [`<system-out>${lines.join('\n')}</system-out>`];
}

function totals(results: readonly TestResult[]): Attributes {
  const { failed, error } = tally(results);
  const time = seconds(results.reduce((sum, { duration }) => sum + duration, 0));
  return { tests: results.length, failures: failed, errors: error, time };
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

function element(tag: string, attributes: Attributes, children: readonly string[]): string {
  const start = opening(tag, attributes);
  return children.length === 0 ? `${start}/>` : [`${start}>`, ...children, `</${tag}>`].join('\n');
}

function opening(tag: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${tag}${given.map(([name, value]) => ` ${name}="${escape(String(value))}"`).join('')}`;
}

/** XML has no way at all to hold most control characters, U+FFFE or U+FFFF, so they are spelled out. */
function escape(text: string): string {
  return printable(text).replace(
    /[&<>"\ufffe\uffff]/g,
    (character) => ENTITIES[character] ?? `\\u${character.charCodeAt(0).toString(16)}`,
  );
}
