import { sameBytes } from '@gattkit/core/bytes/bytes.ts';
import type { Device } from '@gattkit/core/client/device.ts';
import { type Exchange, valueDirection } from '@gattkit/core/client/info.ts';
import { standardType } from '@gattkit/core/standard/types.ts';
import { catchError, concatMap, defer, EMPTY } from 'rxjs';
import type { Origin } from '../log/entry.ts';
import type { Log } from '../log/log.ts';
import { Model } from '../model.ts';
import type { Channel } from './channel.ts';
import { type ListedService, listServices } from './listing.ts';
import { readAs, type Reading } from './reading.ts';
import { encodeValues, typedText, type Write } from './write.ts';

export interface Sent {
  readonly bytes: Uint8Array;
  readonly acknowledged: boolean;
  readonly reply?: { readonly title: string; readonly reading: Reading };
}

let sessions = 0;

/** One device in the panel, from the chooser until another is chosen. It lasts through reconnecting. */
export class Session extends Model {
  /** Tells it from an earlier session with the same device. */
  readonly serial = ++sessions;
  readonly origin: Origin;
  /** `undefined` until they have been listed. */
  services: readonly ListedService[] | undefined;
  channels: readonly Channel[] = [];
  selected: Channel | undefined;
  /** The writes under way, so that the log can keep each as it was put. */
  readonly #sending = new Set<{ readonly write: Write; readonly bytes: Uint8Array }>();

  constructor(
    readonly device: Device,
    source: Omit<Origin, 'name'>,
    private readonly log: Log,
  ) {
    super();
    this.origin = { ...source, name: device.name };
    device.state$.subscribe(() => this.changed());
    device.exchanges$.subscribe((exchange) => this.#record(exchange));
    // If listing fails, the next operation meets the same fault, and shows it.
    device.servicesChanged$.pipe(concatMap(() => defer(() => this.#list()).pipe(catchError(() => EMPTY)))).subscribe();
  }

  get connected(): boolean {
    return this.device.state === 'connected';
  }

  channel(id: string): Channel | undefined {
    return this.channels.find((channel) => channel.id === id);
  }

  select(channel: Channel): void {
    this.selected = channel;
    this.changed();
  }

  /** Connects if need be, and lists the services afresh, since the firmware may be a new one. */
  async connect(readValues: boolean): Promise<void> {
    await this.device.reconnect();
    await this.#list();
    if (this.selected?.gone) this.selected = this.#firstChoice();
    this.changed();
    if (readValues) void this.readAll();
  }

  /** One at a time, so that anything else waits for one read at most. */
  async readAll(): Promise<void> {
    for (const channel of this.channels) if (this.connected && channel.can('read')) await channel.read();
  }

  async send(write: Write): Promise<Sent> {
    const { characteristic, values, response, force, wait } = write;
    const { bytes } = encodeValues(values);
    const target = this.device.characteristic(characteristic);
    const sending = { write, bytes };
    this.#sending.add(sending);
    try {
      if (wait === undefined) return await target.write(bytes, { response, force });
      const answer = await target.request(bytes, { response, force, reply: this.device.characteristic(wait) });
      const source = this.channel(wait);
      const reply = { title: source?.title ?? wait, reading: readAs(source?.typeIn('notify'), answer) };
      return { bytes, acknowledged: response, reply };
    } finally {
      this.#sending.delete(sending);
    }
  }

  /** One that has gone stays selected, so that no other's form appears under the user's hands. */
  async #list(): Promise<void> {
    const before = this.channels;
    this.services = await listServices(this.device, this.services ?? []);
    this.channels = this.services.flatMap(({ channels }) => channels);
    for (const channel of before) if (!this.channels.includes(channel)) channel.retire();
    this.selected ??= this.#firstChoice();
    this.changed();
  }

  #firstChoice(): Channel | undefined {
    return this.channels.find((channel) => channel.can('write', 'writeWithoutResponse')) ?? this.channels[0];
  }

  #record(exchange: Exchange): void {
    const channel = this.channels.find(({ facts }) => facts.info.selector === exchange.characteristic.selector);
    channel?.take(exchange);
    const own = exchange.descriptor === undefined ? channel : undefined;
    this.log.add({
      exchange,
      origin: this.origin,
      id: own?.id,
      type: exchange.descriptor ? standardType(exchange.descriptor) : own?.typeIn(valueDirection(exchange)),
      write: own && this.#writeOf(exchange, own),
    });
  }

  #writeOf({ kind, bytes }: Exchange, channel: Channel): Write | undefined {
    if (bytes === undefined || (kind !== 'write' && kind !== 'writeWithoutResponse')) return undefined;
    const response = kind === 'write';
    const put = [...this.#sending].find(
      (each) => each.write.characteristic === channel.id && sameBytes(each.bytes, bytes),
    );
    return (
      put?.write ?? {
        characteristic: channel.id,
        values: [typedText(bytes, channel.typeIn('write'))],
        response,
        force: channel.objection(bytes, { response }) !== undefined,
      }
    );
  }
}
