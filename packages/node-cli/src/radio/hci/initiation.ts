import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { addressFromBytes, type TypedAddress } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { HciStatus, LeEvent } from '@gattkit/core/hci/constants.ts';
import { command, createConnection } from './commands.ts';
import type { HostContext } from './connection.ts';

/** How long a controller may take to confirm that it has given up. */
const CANCEL_TIMEOUT = 2000;

const CENTRAL = 0;
const SHORTEST_EVENT = 22;

export type Outcome = { readonly handle: number } | { readonly status: number };

/**
 * One attempt to connect. On a shared controller others' attempts show too, so it takes only a link to its own device,
 * and takes a failure, or cancels, only once the controller has accepted its command.
 */
export class Initiation {
  #accepted = false;
  #settled = false;
  #timer: NodeJS.Timeout | undefined;

  /** `onOutcome` is called once, and before any later event is looked at. */
  constructor(
    private readonly context: HostContext,
    private readonly peer: TypedAddress,
    private readonly signal: AbortSignal,
    private readonly onOutcome: (outcome: Outcome) => void,
  ) {
    signal.addEventListener('abort', this.#giveUp);
    context.commands.send(createConnection(context.abilities, peer), ({ status }) => {
      if (status !== HciStatus.success) return this.settle({ status });
      this.#accepted = true;
      if (signal.aborted) this.#cancel();
    });
  }

  /** Takes LE Connection Complete or its enhanced form, whichever the event mask has chosen. Vol 4 Part E 7.7.65. */
  receive(event: Uint8Array): void {
    const [subevent, status = 0, , , role] = event.subarray(3);
    if (status !== HciStatus.success) {
      // The other fields of a failure mean nothing.
      if (this.#accepted) this.settle({ status });
      return;
    }
    // A controller that resolves private addresses gives the identity first, and the address on the air later.
    const places = subevent === LeEvent.enhancedConnectionComplete ? [9, 21] : [9];
    const isOurs = places.some((at) => addressFromBytes(event.subarray(at, at + 6)) === this.peer.address);
    if (event.length >= SHORTEST_EVENT && role === CENTRAL && isOurs) this.settle({ handle: readU16(event, 5) });
  }

  settle(outcome: Outcome): void {
    if (this.#settled) return;
    this.#settled = true;
    clearTimeout(this.#timer);
    this.signal.removeEventListener('abort', this.#giveUp);
    this.onOutcome(outcome);
  }

  readonly #giveUp = (): void => {
    if (this.#accepted) this.#cancel();
    this.#timer = setTimeout(() => this.settle({ status: HciStatus.unknownConnection }), CANCEL_TIMEOUT);
  };

  #cancel(): void {
    this.context.commands.send(command(Command.cancelConnection));
  }
}
