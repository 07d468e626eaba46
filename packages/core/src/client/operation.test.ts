import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Operation } from './operation.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const start = (operation) => operation.run(() => new Promise(() => undefined)).catch((error) => error.code);

it('stands still while anything holds its clock, and then has its whole time again', async () => {
  const operation = new Operation('writing', { timeout: 1000 });
  const ending = start(operation);
  vi.advanceTimersByTime(900);
  operation.holdClock('pairing', true);
  operation.holdClock('turn', true);
  vi.advanceTimersByTime(60_000);
  operation.holdClock('pairing', false);
  vi.advanceTimersByTime(60_000);
  operation.holdClock('turn', false);
  vi.advanceTimersByTime(999);
  expect(operation.abandoned).toBe(false);
  // Letting go of what is not held gains no time.
  operation.holdClock('pairing', false);
  vi.advanceTimersByTime(1);
  expect(operation.abandoned).toBe(true);
  expect(await ending).toBe('timeout');
});

it('can be held before it starts, and aborted while it is held', async () => {
  const abort = new AbortController();
  const operation = new Operation('writing', { timeout: 1000, signal: abort.signal });
  operation.holdClock('pairing', true);
  const ending = start(operation);
  vi.advanceTimersByTime(60_000);
  abort.abort();
  expect(await ending).toBe('aborted');
  operation.holdClock('pairing', false);
  expect(vi.getTimerCount()).toBe(0);
});
