/// <reference types="web-bluetooth" />

import { PROPERTIES } from '@gattkit/core/att/properties.ts';
import type { Caller, RemoteAttribute, RemoteCharacteristic } from '@gattkit/core/client/transport.ts';
import { viewOf } from '@gattkit/core/codec/codec.ts';
import { AbortError } from '@gattkit/core/errors.ts';
import type { Calls } from './calls.ts';

/** A fresh array of what a view covers, whose buffer holds nothing else. */
const copy = (view: ArrayBufferView): Uint8Array<ArrayBuffer> => new Uint8Array(viewOf(view));

type Make = <Result>(call: () => Promise<Result>, caller?: Caller) => Promise<Result>;

/** `confirm` rejects if `source` has come to stand for another characteristic. */
export function remoteCharacteristic(
  source: BluetoothRemoteGATTCharacteristic,
  calls: Calls,
  confirm: () => Promise<void>,
): RemoteCharacteristic {
  const values = new Values(source, calls.ended);
  const make: Make = async (call, caller) => {
    await confirm();
    if (caller?.abandoned) throw new AbortError('The call was given up.');
    return calls.make(call);
  };
  return {
    uuid: source.uuid,
    properties: PROPERTIES.filter((property) => property !== 'extendedProperties' && source.properties[property]),
    read: () => make(() => values.read()),
    write: (bytes, caller) => make(() => source.writeValueWithResponse(copy(bytes)), caller),
    async writeWithoutResponse(bytes) {
      await make(() => source.writeValueWithoutResponse(copy(bytes)));
      calls.lastCommand = performance.now();
    },
    async subscribe(listener) {
      // A session that has outlasted a lost link would pass for this one, and go on notifying that link's object.
      if (values.listener === undefined) await source.stopNotifications().catch(() => undefined);
      values.listener = listener;
      await make(() => source.startNotifications());
    },
    async unsubscribe() {
      values.listener = undefined;
      await make(() => source.stopNotifications());
    },
    async descriptors() {
      await confirm();
      return (await calls.list(() => source.getDescriptors())).map((descriptor) => remoteDescriptor(descriptor, make));
    },
  };
}

function remoteDescriptor(source: BluetoothRemoteGATTDescriptor, make: Make): RemoteAttribute {
  return {
    uuid: source.uuid,
    read: async () => copy(await make(() => source.readValue())),
    write: (bytes, caller) => make(() => source.writeValue(copy(bytes)), caller),
  };
}

/**
 * Tells notifications from reads, which fire the same event. A read resolves with the very view that its event showed,
 * in the same task. So while one is under way, events are held until that task has ended.
 */
class Values {
  listener: ((bytes: Uint8Array) => void) | undefined;
  readonly #held = new Set<DataView>();
  #reading = false;

  constructor(
    private readonly source: BluetoothRemoteGATTCharacteristic,
    ended: AbortSignal,
  ) {
    source.addEventListener('characteristicvaluechanged', this.#changed, { signal: ended });
  }

  async read(): Promise<Uint8Array> {
    this.#reading = true;
    try {
      const view = await this.source.readValue();
      this.#held.delete(view);
      return copy(view);
    } finally {
      this.#reading = false;
      this.#release();
    }
  }

  readonly #changed = (): void => {
    if (this.source.value) this.#held.add(this.source.value);
    if (this.#reading) setTimeout(this.#release);
    else this.#release();
  };

  readonly #release = (): void => {
    for (const view of this.#held) {
      this.#held.delete(view);
      this.listener?.(copy(view));
    }
  };
}
