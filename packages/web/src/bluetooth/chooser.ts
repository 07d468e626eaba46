/// <reference types="web-bluetooth" />

import { parseUuid } from '@gattkit/core/att/uuid.ts';
import { AbortError, AdapterError, type GattkitError, messageOf, UsageError } from '@gattkit/core/errors.ts';
import { demoProfile } from '@gattkit/core/profile/demo.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { standardServices } from '@gattkit/core/standard/names.ts';
import { whyUnsupported } from './support.ts';

interface Wanted {
  readonly profile?: Profile | undefined;
  readonly namePrefix?: string | undefined;
  readonly services?: readonly string[] | undefined;
}

/** A page reaches only the services that it named before the chooser opened, so this names all that are known. */
export async function choose({ profile, namePrefix, services = [] }: Wanted): Promise<BluetoothDevice> {
  const optionalServices = [
    ...[...(profile?.services ?? []), ...demoProfile().services].map(({ uuid }) => uuid),
    ...services.map((service) => standardServices.uuidOf(service) ?? parseUuid(service)),
    ...standardServices.uuids(),
  ];
  const obstacle = whyUnsupported();
  if (obstacle !== undefined) throw new AdapterError(obstacle);
  try {
    const listed = namePrefix ? { filters: [{ namePrefix }] } : { acceptAllDevices: true };
    return await navigator.bluetooth.requestDevice({ ...listed, optionalServices });
  } catch (error) {
    throw chooserError(error);
  }
}

/** A closed chooser and a missing adapter are both `NotFoundError`, so only the message tells them apart. */
function chooserError(error: unknown): GattkitError {
  const message = messageOf(error);
  if (/cancel/i.test(message)) return new AbortError('No device was chosen.');
  if (/gesture/i.test(message)) {
    return new UsageError('A browser opens its device chooser only from a click or a key press. Connect from one.');
  }
  if (error instanceof TypeError) return new UsageError(message);
  return new AdapterError(
    `The browser cannot use Bluetooth: ${message.replace(/\.$/, '')}. Check that it is on, and that the browser and this site may use it.`,
  );
}
