import { MAX_VALUE_LENGTH } from '@gattkit/core/att/limits.ts';
import { CLIENT_CONFIGURATION } from '@gattkit/core/att/opcodes.ts';
import type { Property } from '@gattkit/core/att/properties.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import type { SimulatedOperation, SimulatedReply } from '@gattkit/core/profile/simulation.ts';
import { type Cell, type DescriptorCell, refuse } from './cell.ts';
import type { ReceivedWrite } from './events.ts';
import type { Client, Firmware } from './firmware.ts';
import { Intake } from './intake.ts';
import { answerTo } from './replies.ts';
import { atSteadyRate } from './steady-rate.ts';

const NOTIFY = 1;
const INDICATE = 2;

/** The way back to a client: an ATT server, or the direct transport. */
export interface Peer {
  notify(cell: Cell, bytes: Uint8Array, how: { readonly indicate: boolean }): void;
  /** `firmware.services` has changed. Subscriptions to these cells have ended, and they have moved or gone. */
  servicesChanged?(takenDown: ReadonlySet<Cell>): void;
  drop(): void;
}

/** Thrown where the device gives no answer at all. */
export class Silence extends Error {}

/** One connection to the firmware, in whole values. Each operation may reject with `RefusedError` or `Silence`. */
export class Session implements Client {
  readonly #connection: number;
  readonly #configuration = new Map<Cell, number>();
  readonly #streams = new Map<Cell, ReturnType<typeof setInterval>>();
  readonly #intake = new Intake();
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();

  constructor(
    private readonly firmware: Firmware,
    private readonly peer: Peer,
  ) {
    this.#connection = ++firmware.connections;
    firmware.clients.add(this);
    firmware.events.next({ type: 'connected', connection: this.#connection });
  }

  read(cell: Cell): Promise<Uint8Array> {
    return this.#attempt('read', cell, async () => {
      permit(cell, 'read', AttError.readNotPermitted);
      const value = await (cell.onRead?.() ?? this.firmware.read(cell));
      return value.subarray(0, MAX_VALUE_LENGTH);
    });
  }

  /** Calls `acknowledge` between what the firmware sends before its acknowledgement and what it sends after. */
  write(cell: Cell, bytes: Uint8Array, kind: ReceivedWrite['kind'], acknowledge?: () => void): Promise<void> {
    this.firmware.events.next({
      type: 'write',
      connection: this.#connection,
      characteristic: cell.selector,
      uuid: cell.profile.uuid,
      bytes,
      kind,
      ...(cell.profile.framing && { framing: cell.profile.framing }),
    });
    return this.#attempt('write', cell, async () => {
      permit(cell, kind === 'command' ? 'writeWithoutResponse' : 'write', AttError.writeNotPermitted);
      const { reply, toggles } = cell.profile.sim ?? {};
      const values: Uint8Array[] = [];
      const answer = cell.script.nextAnswer(bytes, cell.profile.sim);
      try {
        if (answer?.refuse !== undefined) refuse(answer.refuse);
        await this.#intake.take(cell, bytes, (value) => {
          values.push(value);
          if (reply?.early) this.#reply(cell, reply, value);
        });
        acknowledge?.();
      } finally {
        for (const { on, value } of answer?.notify ?? []) this.firmware.notify(this.firmware.find(on), value);
        // Whole messages count, though their packet is refused for another.
        for (const value of values) {
          if (reply?.after !== undefined) this.#after(reply.after, () => this.#reply(cell, reply, value));
          else if (reply && !reply.early) this.#reply(cell, reply, value);
          if (toggles !== undefined) this.firmware.toggle(toggles);
        }
      }
    });
  }

  /** Takes one part of a long write, and returns it as the device has it. */
  prepare(cell: Cell, part: Uint8Array): Promise<Uint8Array> {
    return this.#attempt('prepare', cell, (corrupt) => {
      permit(cell, 'write', AttError.writeNotPermitted);
      return corrupt ? part.map((byte, index) => (index === 0 ? ~byte : byte)) : part;
    });
  }

  readDescriptor(cell: Cell, descriptor: DescriptorCell): Promise<Uint8Array> {
    if (descriptor.uuid !== CLIENT_CONFIGURATION) return this.#attempt('descriptor', cell, () => descriptor.value);
    return Promise.resolve(Uint8Array.from(u16Bytes(this.#configuration.get(cell) ?? 0)));
  }

  writeDescriptor(cell: Cell, descriptor: DescriptorCell, bytes: Uint8Array): Promise<void> {
    if (descriptor.uuid === CLIENT_CONFIGURATION) return this.#configure(cell, bytes);
    return this.#attempt('descriptor', cell, () => {
      if (!descriptor.writable) refuse(AttError.writeNotPermitted);
      if (bytes.length > MAX_VALUE_LENGTH) refuse(AttError.invalidLength);
      descriptor.value = bytes;
    });
  }

  isSubscribed(cell: Cell): boolean {
    return this.#configuration.has(cell);
  }

  notify(cell: Cell, bytes: Uint8Array): void {
    const bits = this.#configuration.get(cell);
    if (bits !== undefined) this.peer.notify(cell, bytes, { indicate: bits === INDICATE });
  }

  servicesChanged(takenDown: ReadonlySet<Cell>): void {
    for (const cell of takenDown) this.#unsubscribe(cell);
    this.peer.servicesChanged?.(takenDown);
  }

  drop(): void {
    this.close();
    this.peer.drop();
  }

  close(): void {
    if (!this.firmware.clients.delete(this)) return;
    for (const timer of this.#timers) clearTimeout(timer);
    for (const stream of this.#streams.values()) clearInterval(stream);
    this.#configuration.clear();
    this.firmware.events.next({ type: 'disconnected', connection: this.#connection });
  }

  async #configure(cell: Cell, bytes: Uint8Array): Promise<void> {
    if (bytes.length !== 2) refuse(AttError.invalidLength);
    const bits = readU16(bytes, 0) & (NOTIFY | INDICATE);
    if (bits === 0) {
      this.#unsubscribe(cell);
      return;
    }
    await this.#attempt('subscribe', cell, () => {
      permit(cell, bits === INDICATE ? 'indicate' : 'notify', AttError.valueNotAllowed);
      this.#configuration.set(cell, bits);
      this.#startStream(cell);
      cell.onSubscribe?.();
    });
  }

  #unsubscribe(cell: Cell): void {
    this.#configuration.delete(cell);
    clearInterval(this.#streams.get(cell));
  }

  #startStream(cell: Cell): void {
    const stream = cell.profile.sim?.stream;
    if (stream === undefined) return;
    clearInterval(this.#streams.get(cell));
    const timer = atSteadyRate(stream.every, (sent) => {
      cell.value = stream.values[sent % stream.values.length] ?? cell.value;
      this.notify(cell, cell.value);
    });
    this.#streams.set(cell, timer);
  }

  #reply(cell: Cell, reply: SimulatedReply, written: Uint8Array): void {
    const answer = answerTo(written, reply, cell.profile);
    if (answer) this.firmware.notify(this.firmware.find(reply.on), answer);
  }

  /** Never fires if the link ends first. */
  #after(delay: number, task: () => void): void {
    if (!this.firmware.clients.has(this)) return;
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      task();
    }, delay);
    this.#timers.add(timer);
  }

  async #attempt<Result>(
    operation: SimulatedOperation,
    cell: Cell,
    work: (corrupt: boolean) => Result | Promise<Result>,
  ): Promise<Result> {
    const { faults, events, clients } = this.firmware;
    const fault = faults.strike(operation, cell);
    if (fault?.do === 'drop') this.drop();
    if (fault?.do === 'ignore' || !clients.has(this)) throw new Silence();
    if (fault?.do === 'delay') await new Promise<void>((resolve) => this.#after(fault.by, resolve));
    try {
      if (fault?.do === 'refuse') refuse(fault.code);
      return await work(fault?.do === 'corrupt');
    } catch (error) {
      const characteristic = cell.selector;
      const attCode = error instanceof RefusedError ? error.attCode : undefined;
      events.next(
        attCode === undefined
          ? { type: 'crashed', characteristic, error }
          : { type: 'refused', characteristic, attCode },
      );
      return refuse(attCode ?? AttError.unlikely);
    }
  }
}

function permit(cell: Cell, property: Property, attCode: number): void {
  if (!cell.profile.properties.includes(property)) refuse(attCode);
}
