import { setMaxListeners } from 'node:events';
import { shortUuid } from '@gattkit/core/att/uuid.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Device } from '@gattkit/core/client/device.ts';
import { type Exchange, type ServiceInfo, valueDirection } from '@gattkit/core/client/info.ts';
import { keepConnected } from '@gattkit/core/client/keep-connected.ts';
import type { OperationOptions } from '@gattkit/core/client/operation.ts';
import { keepsMeaning } from '@gattkit/core/client/twins.ts';
import { Subscription } from 'rxjs';
import { hiddenRefusalWarner } from '../../terminal/hidden-refusals.ts';
import { tryDecode } from '../../terminal/value-record.ts';
import { Cursor } from './cursor.ts';
import { Explored } from './explored.ts';
import type { Explorer } from './explorer.ts';
import { abridged } from './label.ts';

/** The explorer's hold on one device. It logs the traffic, and reconnects until it is closed. */
export class Link {
  device: Device | undefined;
  /** Not known until they have been discovered. */
  services: readonly ServiceInfo[] | undefined;
  /** By selector, in the device's order. */
  characteristics: ReadonlyMap<string, Explored> = new Map();
  readonly cursor = new Cursor(() => this.characteristics.size);
  readonly #stop = new AbortController();
  readonly #subscriptions = new Subscription();
  readonly #limits: OperationOptions;

  constructor(private readonly explorer: Explorer) {
    this.#limits = { timeout: explorer.session.limits.timeout, signal: this.#stop.signal };
    setMaxListeners(0, this.#stop.signal);
  }

  get selected(): Explored | undefined {
    return [...this.characteristics.values()][this.cursor.index];
  }

  async connect(name: string): Promise<void> {
    const { explorer } = this;
    const device = (this.device = await explorer.session.connectQuietly(name, this.#stop.signal));
    hiddenRefusalWarner((warning) => explorer.record(warning))(device);
    const label = device.name ?? device.id;
    this.#subscriptions.add(device.exchanges$.subscribe((exchange) => this.#log(exchange)));
    this.#subscriptions.add(keepConnected(device, this.#limits).subscribe());
    this.#subscriptions.add(
      device.state$.subscribe((state) => {
        if (state === 'lost') explorer.record(`The link to ${label} was lost. Reconnecting.`, 'yellow');
        if (state !== 'connected') return;
        explorer.record(`Connected to ${label} (${device.id}).`);
        explorer.run(this.#discover(device));
      }),
    );
    this.#subscriptions.add(
      device.servicesChanged$.subscribe(() => {
        explorer.record(`${label} has changed its services.`, 'yellow');
        explorer.run(this.#discover(device));
      }),
    );
  }

  close(): void {
    this.#subscriptions.unsubscribe();
    this.#stop.abort();
    if (this.device === undefined) return;
    void this.device.disconnect();
    this.explorer.record(`Disconnected from ${this.device.name ?? this.device.id}.`);
  }

  /** On each connection and each change. What is still there keeps its state, and the cursor stays on it. */
  async #discover(device: Device): Promise<void> {
    const services = await device.services(this.#limits);
    const { characteristics: before, selected } = this;
    const isSame = keepsMeaning(this.services ?? [], services);
    const all = services
      .flatMap(({ characteristics }) => characteristics)
      .map((info) => {
        const old = before.get(info.selector);
        if (old === undefined || !isSame(info.selector, old.info, info))
          return new Explored(info, device.characteristic(info.selector), this.explorer, this.#limits);
        old.info = info;
        return old;
      });
    for (const old of before.values()) if (!all.includes(old)) old.retire();
    this.services = services;
    this.characteristics = new Map(all.map((explored) => [explored.info.selector, explored]));
    if (selected && all.includes(selected)) this.cursor.index = all.indexOf(selected);
  }

  #log(exchange: Exchange): void {
    const { time, kind, characteristic, descriptor, error } = exchange;
    const target = abridged(characteristic.selector) + (descriptor ? ` descriptor ${shortUuid(descriptor)}` : '');
    this.explorer.insert({
      time,
      text: `${target} ${this.#describe(exchange)}${error ? (kind === 'notification' ? ' dropped' : ' failed') : ''}`,
      tone: error ? 'red' : kind.startsWith('write') ? 'cyan' : undefined,
      kind,
    });
  }

  #describe(exchange: Exchange): string {
    const { kind, characteristic, descriptor, bytes, error } = exchange;
    if (bytes === undefined) return error ? kind : `${kind}d`;
    const hex = formatHex(bytes);
    if (kind.startsWith('write'))
      return `← ${hex} (${byteCount(bytes.length)}${kind === 'write' ? '' : ', without response'})`;
    if (kind === 'notification' && error) return `→ [${hex}]`;
    const type = this.characteristics.get(characteristic.selector)?.typeIn(valueDirection(exchange));
    const { text } = tryDecode(descriptor ? undefined : type, bytes);
    return `${kind === 'read' ? 'read ' : ''}→ ${text === hex ? '' : `${text}  `}[${hex}]`;
  }
}
