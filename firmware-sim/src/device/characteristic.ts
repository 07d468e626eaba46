import type { Codec, DefaultInput } from '@gattkit/core/codec/codec.ts';
import { refusalOf } from '@gattkit/core/codec/refusal.ts';
import { longestValue } from '@gattkit/core/profile/framing.ts';
import type { SecurityDemand } from '@gattkit/core/profile/simulation.ts';
import { checkValueLength } from '@gattkit/core/text/encode.ts';
import { codecOf } from '@gattkit/core/text/types.ts';
import { type Cell, refuse } from './cell.ts';
import { checkDemand } from './checks.ts';
import type { ReceivedWrite } from './events.ts';
import type { Firmware } from './firmware.ts';

/** What a characteristic shares with its device. */
interface Context {
  readonly firmware: Firmware;
  readonly cell: Cell;
  readonly writes: readonly ReceivedWrite[];
}

/** A characteristic from the firmware's side, seen as one type: bytes, until `as` gives it another. */
export class SimulatedCharacteristic<Value = Uint8Array, Input = DefaultInput<Value>> {
  readonly #context: Context;
  readonly #codec: Codec<Value, Input>;

  /** @internal */
  constructor(context: Context, codec: Codec<Value, Input>) {
    this.#context = context;
    this.#codec = codec;
  }

  as<NewValue, NewInput>(codec: Codec<NewValue, NewInput>): SimulatedCharacteristic<NewValue, NewInput> {
    return new SimulatedCharacteristic(this.#context, codecOf('as', codec));
  }

  get value(): Value {
    return this.#codec.decode(this.#context.cell.value);
  }

  /** The bytes of every write that has reached it, refused ones too. */
  get received(): Uint8Array[] {
    const { writes, cell } = this.#context;
    return writes.filter(({ characteristic }) => characteristic === cell.selector).map(({ bytes }) => bytes);
  }

  get subscribed(): boolean {
    const { firmware, cell } = this.#context;
    return [...firmware.clients].some((client) => client.isSubscribed(cell));
  }

  /** Changes what a read returns, and notifies nobody. */
  set(value: Input): void {
    this.#context.cell.value = this.#encode(value);
  }

  /** Sets the value and sends it to subscribers. Like real firmware, it cuts it off at MTU − 3 bytes, except in a stream. */
  notify(value: Input): void {
    this.#context.firmware.notify(this.#context.cell, this.#encode(value));
  }

  /** Answers reads in place of the stored value. The handler may call `refuse`. */
  onRead(handler: () => Input | Promise<Input>): void {
    this.#context.cell.onRead = async () => this.#encode(await handler());
  }

  /**
   * Runs before each write is stored and acknowledged, and may call `refuse`. Bytes that do not decode never reach it:
   * they are refused with 0x0D for their length, or else with 0x13.
   */
  onWrite(handler: (value: Value) => unknown): void {
    this.#context.cell.onWrite = async (bytes) => {
      await handler(this.#decodeOrRefuse(bytes));
    };
  }

  /** Runs each time that a client turns notifications on. */
  onSubscribe(handler: () => void): void {
    this.#context.cell.onSubscribe = handler;
  }

  /** Refuses reads, writes and subscriptions until the link is encrypted, or has been paired with the passkey. */
  require(demand: SecurityDemand): void {
    checkDemand(demand);
    this.#context.cell.demand = demand;
  }

  #encode(value: Input): Uint8Array {
    const bytes = this.#codec.encode(value);
    checkValueLength(bytes, longestValue(this.#context.cell.profile));
    return bytes;
  }

  #decodeOrRefuse(bytes: Uint8Array): Value {
    try {
      return this.#codec.decode(bytes);
    } catch {
      return refuse(refusalOf(this.#codec, bytes));
    }
  }
}
