import { AbortError, AmbiguousError, NotFoundError } from '@gattkit/core/errors.ts';
import { tryParseAddress } from '@gattkit/core/hci/address.ts';
import { didYouMean } from '@gattkit/core/suggest.ts';
import { formatDuration } from '@gattkit/core/text/duration.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { Subscription } from 'rxjs';
import type { Advertisement } from './advertisement.ts';
import type { Radio } from './radio.ts';

const MOST_NAMES_LISTED = 8;

/** A name of this many bytes fills an advertisement that also has flags. */
const FULL_PACKET_NAME_LENGTH = 26;

interface Search {
  /** `Infinity` leaves it to `signal`. */
  readonly timeout: number;
  readonly settleTime: number;
  readonly signal: AbortSignal | undefined;
}

/**
 * Scans for an address, a platform id or a name. After a name's first match it listens a little longer, so that two
 * devices with one name are an ambiguity and not a race.
 */
export function findDevice(
  radio: Radio,
  wanted: string,
  { timeout, settleTime, signal }: Search,
): Promise<Advertisement> {
  const id = plainId(wanted);
  const seen = new Map<string, Advertisement>();
  const cleanup = new Subscription();
  const after = (delay: number, task: () => void): void => {
    const timer = setTimeout(task, delay);
    cleanup.add(() => clearTimeout(timer));
  };

  return new Promise<Advertisement>((resolve, reject) => {
    const decide = (): void => {
      const [first, ...others] = byName([...seen.values()], wanted);
      if (first === undefined) reject(notFound(wanted, [...seen.values()], timeout, radio.scanTrouble));
      else if (others.length === 0) resolve(first);
      else
        reject(
          new AmbiguousError(
            `${others.length + 1} devices are called "${wanted}".`,
            [first, ...others].map((each) => each.id),
          ),
        );
    };
    const abort = (): void => reject(new AbortError(`Aborted while looking for ${wanted}.`));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    cleanup.add(() => signal?.removeEventListener('abort', abort));
    if (Number.isFinite(timeout)) after(timeout, decide);

    let matched = false;
    const next = (advertisement: Advertisement): void => {
      if (plainId(advertisement.id) === id) resolve(advertisement);
      seen.set(advertisement.id, advertisement);
      if (matched || byName([advertisement], wanted).length === 0) return;
      matched = true;
      after(settleTime, decide);
    };
    cleanup.add(radio.advertisements$.subscribe({ next, error: reject }));
  }).finally(() => cleanup.unsubscribe());
}

function plainId(text: string): string {
  return tryParseAddress(text) ?? text.toLowerCase().replaceAll('-', '');
}

/** Another letter case, or a name that was cut to fit its packet, counts only if no device has the name exactly. */
function byName(devices: readonly Advertisement[], wanted: string): Advertisement[] {
  const exact = devices.filter(({ name }) => name === wanted);
  if (exact.length > 0) return exact;
  return devices.filter(({ name }) => {
    if (name === undefined) return false;
    const mayBeCut = Buffer.byteLength(name) >= FULL_PACKET_NAME_LENGTH;
    return (mayBeCut ? wanted.slice(0, name.length) : wanted).toLowerCase() === name.toLowerCase();
  });
}

function notFound(
  wanted: string,
  seen: readonly Advertisement[],
  timeout: number,
  trouble: string | undefined,
): NotFoundError {
  const names = [...new Set(seen.flatMap(({ name }) => (name === undefined ? [] : printable(name))))];
  const listed = names.slice(0, MOST_NAMES_LISTED).join(', ') + (names.length > MOST_NAMES_LISTED ? ' and more' : '');
  const hint =
    (trouble && ` The adapter refused to scan (${trouble}).`) ||
    didYouMean(wanted, names) ||
    (listed ? ` In range: ${listed}.` : ' A device that is connected elsewhere does not advertise.');
  return new NotFoundError(`No device "${wanted}" was seen in ${formatDuration(timeout)}.${hint}`);
}
