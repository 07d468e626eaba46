import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@gattkit/core/errors.ts';
import type { Peripheral } from '@stoprocent/noble';
import type { Addon, Start } from './addon.ts';
import { isAnswer, refusalFrom } from './refusal.ts';
import type { System } from './system.ts';

/** A call that a lost link has cut short may fail this long before the system tells of the loss, in milliseconds. */
const LOSS_DELAY = 500;
const DISCONNECT_TIMEOUT = 5000;

/** One connection to a device, from the attempt to its end. */
export class Peer {
  readonly system: System;
  /** Resolves with the reason when a link that was made has ended, for whatever cause. */
  readonly ended: Promise<string>;
  #open = false;
  #opening: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  #end: (reason: string) => void = () => undefined;

  constructor(
    private readonly addon: Addon,
    readonly peripheral: Peripheral,
  ) {
    this.system = addon.system;
    this.ended = new Promise((resolve) => (this.#end = resolve));
  }

  /** Windows tells 23 at first, and the true figure once it has reached the device. */
  get mtu(): number | undefined {
    const { mtu } = this.peripheral;
    return mtu === null ? undefined : mtu + this.system.mtuShortfall;
  }

  open(): Promise<void> {
    const { peripheral, system } = this;
    return (this.#opening = this.addon.call((done) => {
      peripheral.connect((error) => {
        if (error) return done(error);
        this.#open = true;
        peripheral.once('disconnect', (reason) => {
          this.#open = false;
          this.#end(reason === 'cleanup' ? 'Bluetooth went off' : `${system.name} gives no reason`);
          done();
        });
        // Windows has yet to open the session that holds the link, and would do so even after a disconnect.
        if (system.callsOutlive) peripheral.once('mtu', () => done());
        else done();
      });
    }));
  }

  /** Makes one call on the link. It rejects with `RefusedError`, and never settles if the link ends. */
  async call<Result = void>(start: Start<Result>): Promise<Result> {
    try {
      // With no link, Windows' addon would print to standard output.
      if (this.#usable()) return await this.addon.call(start);
    } catch (error) {
      const text = messageOf(error);
      if (!isAnswer(text)) await sleep(LOSS_DELAY, undefined, { ref: false });
      if (isAnswer(text) || this.#usable()) throw refusalFrom(text, this.system.name);
    }
    return new Promise(() => undefined);
  }

  /** Gives up the attempt, or ends the link. Always resolves. */
  close(): Promise<void> {
    let timer: NodeJS.Timeout;
    return (this.#closing ??= new Promise<void>((resolve) => {
      timer = setTimeout(resolve, DISCONNECT_TIMEOUT).unref();
      this.#disconnect().then(resolve, () => resolve());
    }).finally(() => clearTimeout(timer)));
  }

  async #disconnect(): Promise<void> {
    if (this.system.callsOutlive) await this.#opening;
    if (this.#open) await this.addon.call((done) => this.peripheral.disconnect(done));
    else this.peripheral.cancelConnect();
  }

  #usable(): boolean {
    return this.#open && this.#closing === undefined;
  }
}
