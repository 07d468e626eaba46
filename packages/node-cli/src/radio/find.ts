import { AbortError, AmbiguousError, NotFoundError } from '@gattkit/core/errors.ts';
import { tryParseAddress } from '@gattkit/core/hci/address.ts';
import { didYouMean } from '@gattkit/core/suggest.ts';
import { formatDuration } from '@gattkit/core/text/duration.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { Subscription } from 'rxjs';
import type { Advertisement } from './advertisement.ts';
import { byName } from './names.ts';
import type { Radio } from './radio.ts';

const MOST_NAMES_LISTED = 8;

interface Search {
  /** `Infinity` leaves it to `signal`. */
  readonly timeout: number;
  readonly settleTime: number;
  /** As the adapter's. */
  readonly horizon?: number | undefined;
  readonly signal: AbortSignal | undefined;
}

interface Target {
  /** For messages. */
  readonly wanted: string;
  /** A device with this id is taken at once. */
  readonly id: string;
  /** Picks the devices whose name will do. */
  readonly named: (devices: readonly Advertisement[]) => Advertisement[];
}

/** Scans for an address, a platform id or a name. */
export function findDevice(radio: Radio, wanted: string, search: Search): Promise<Advertisement> {
  return find(radio, { wanted, id: wanted, named: (devices) => byName(devices, wanted) }, search);
}

/**
 * Scans for a device that `wanted` has found before. One that was chosen by name may be back at another address, as a
 * private one changes. Only the very name that it had counts then, so that no bystander is taken while it starts up.
 * A public address never changes, and a bond follows its device, so a namesake of such a device is another one.
 */
export async function findAgain(
  radio: Radio,
  wanted: string,
  last: Advertisement,
  search: Search,
): Promise<Advertisement> {
  const bonded = (await radio.bonds?.list())?.some(({ id }) => id === last.id) ?? false;
  const keepsId = bonded || last.addressType === 'public' || isId(wanted, last);
  const named: Target['named'] = (devices) =>
    keepsId ? [] : devices.filter(({ name, connectable }) => connectable && name === last.name);
  return find(radio, { wanted, id: last.id, named }, search);
}

/** After a name's first match it listens a little longer, so that two devices with one name are no race. */
function find(radio: Radio, target: Target, { timeout, settleTime, horizon, signal }: Search): Promise<Advertisement> {
  const { wanted, id, named } = target;
  const seen = new Map<string, Advertisement>();
  const cleanup = new Subscription();
  const after = (delay: number, task: () => void): void => {
    const timer = setTimeout(task, delay);
    cleanup.add(() => clearTimeout(timer));
  };

  return new Promise<Advertisement>((resolve, reject) => {
    const decide = (waited = timeout): void => {
      const [first, ...others] = named([...seen.values()]);
      if (first === undefined) reject(notFound(wanted, [...seen.values()], waited, radio));
      else if (others.length === 0) resolve(first);
      else reject(ambiguous(wanted, [first, ...others]));
    };
    const abort = (): void => reject(new AbortError(`Aborted while looking for ${wanted}.`));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    cleanup.add(() => signal?.removeEventListener('abort', abort));
    if (Number.isFinite(timeout)) after(timeout, decide);

    let matched = false;
    // What matched may have been the shortened form of another name, which has come since.
    const settle = (): void => {
      matched = named([...seen.values()]).length > 0;
      if (matched) decide();
    };
    const next = (advertisement: Advertisement): void => {
      if (isId(id, advertisement)) resolve(advertisement);
      if (seen.size === 0 && horizon !== undefined) after(horizon, () => decide(horizon));
      seen.set(advertisement.id, advertisement);
      if (matched || named([advertisement]).length === 0) return;
      matched = true;
      after(settleTime, settle);
    };
    const held = radio.held?.() ?? [];
    held.forEach(next);
    if (held.some((device) => isId(id, device))) return;
    cleanup.add(radio.advertisements$.subscribe({ next, error: reject }));
  }).finally(() => cleanup.unsubscribe());
}

function isId(text: string, { id, privateAddress }: Advertisement): boolean {
  return [plainId(id), privateAddress].includes(plainId(text));
}

function plainId(text: string): string {
  return tryParseAddress(text) ?? text.toLowerCase().replaceAll('-', '');
}

function ambiguous(wanted: string, devices: readonly Advertisement[]): AmbiguousError {
  const called = devices.some(({ nameIsShortened }) => nameIsShortened) ? 'may be called' : 'are called';
  return new AmbiguousError(
    `${devices.length} devices ${called} "${wanted}".`,
    devices.map(({ id }) => id),
  );
}

function notFound(
  wanted: string,
  seen: readonly Advertisement[],
  timeout: number,
  { scanTrouble, legacyOnly }: Radio,
): NotFoundError {
  const names = [...new Set(seen.flatMap(({ name }) => (name === undefined ? [] : printable(name))))];
  const listed = names.slice(0, MOST_NAMES_LISTED).join(', ') + (names.length > MOST_NAMES_LISTED ? ' and more' : '');
  const inRange = listed ? ` In range: ${listed}.` : ' A device that is connected elsewhere does not advertise.';
  const hint =
    (scanTrouble && ` The adapter refused to scan (${scanTrouble}).`) ||
    didYouMean(wanted, names) ||
    inRange + (legacyOnly ? " This adapter cannot see Bluetooth 5's extended advertising." : '');
  return new NotFoundError(`No device "${wanted}" was seen in ${formatDuration(timeout)}.${hint}`);
}
