import { Command } from '@gattkit/core/hci/commands.ts';
import { HciStatus, LeEvent } from '@gattkit/core/hci/constants.ts';

/** How long a procedure holds up the next. A change of length is quick, and never tells of its end if it changes nothing. */
const Patience = { length: 250, other: 1000 } as const;

/** The LE events that end a procedure, each with its command and the place of its handle. Vol 4 Part E 7.7.65. */
export const ENDINGS: Readonly<Record<number, { readonly opcode: number; readonly handleAt: number }>> = {
  [LeEvent.connectionUpdateComplete]: { opcode: Command.updateConnection, handleAt: 5 },
  [LeEvent.remoteFeaturesComplete]: { opcode: Command.readRemoteFeatures, handleAt: 5 },
  [LeEvent.dataLengthChange]: { opcode: Command.setDataLength, handleAt: 4 },
  [LeEvent.phyUpdateComplete]: { opcode: Command.setPhy, handleAt: 5 },
};

/**
 * Lets one link's procedures take turns. The link layer has room for one at a time, and some controllers refuse a second
 * where others would queue it. That must not happen to encryption because of a request that was only for speed.
 */
export class Procedures {
  #turn: Promise<unknown> = Promise.resolve();
  #current: { readonly opcode: number; readonly finish: (status?: number) => void } | undefined;
  #stopped = false;

  /**
   * `start` sends the command, and passes on the status of its answer. Resolves with the status of its refusal or its end,
   * or with nothing if neither has come in time.
   */
  run(opcode: number, start: (onStatus: (status: number) => void) => void): Promise<number | undefined> {
    const outcome = this.#turn.then(async () => {
      if (this.#stopped) return undefined;
      let timer: NodeJS.Timeout | undefined;
      const status = await new Promise<number | undefined>((finish) => {
        this.#current = { opcode, finish };
        timer = setTimeout(
          () => finish(undefined),
          opcode === Command.setDataLength ? Patience.length : Patience.other,
        );
        start((answer) => answer === HciStatus.success || finish(answer));
      });
      clearTimeout(timer);
      return status;
    });
    this.#turn = outcome;
    return outcome;
  }

  /** A procedure of this command's kind has ended, whoever began it. */
  ended(opcode: number, status: number): void {
    if (this.#current?.opcode === opcode) this.#current.finish(status);
  }

  /** None begins after this. */
  stop(): void {
    this.#stopped = true;
    this.#current?.finish();
  }
}
