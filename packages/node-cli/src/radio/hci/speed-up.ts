import { readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { HciStatus, LeEvent } from '@gattkit/core/hci/constants.ts';
import { LeFeature, LONGEST_DATA, Phy, PhyBit, SHORTEST_DATA } from '@gattkit/core/hci/link-layer.ts';
import type { CommandQueue } from './command-queue.ts';
import { command } from './commands.ts';
import type { Procedures } from './procedures.ts';

/** What a request gets while another procedure, which the peer or a kernel may have begun, is in its way. */
const BUSY: readonly unknown[] = [
  HciStatus.commandDisallowed,
  HciStatus.controllerBusy,
  HciStatus.procedureCollision,
  HciStatus.transactionCollision,
];
const Retry = { times: 3, pause: 250 } as const;

/** For sending and for receiving, and no options for the coded PHY. */
const ONLY_2M = [0, PhyBit.le2M, PhyBit.le2M, 0, 0];

/**
 * Asks for long packets and the 2M PHY on one link, while its data goes on flowing. Nothing waits for the outcome: at
 * worst the link stays as it is. Core specification Vol 4 Part E 7.8.21, 7.8.33 and 7.8.46 to 7.8.49.
 */
export class SpeedUp {
  #work = Promise.resolve();
  /** They count however late they come, and whoever asked for them. */
  #peerFeatures: number | undefined;
  #onPeerFeatures: ((features: number) => void) | undefined;
  #isLong = false;
  /** The last request that went to the peer. It has `survived` one once it is heard from after the end of it. */
  #last: { readonly what: string; state: 'asked' | 'over' | 'survived' } | undefined;
  #pause: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(
    private readonly handle: number,
    private readonly commands: CommandQueue,
    private readonly procedures: Procedures,
  ) {}

  /** Takes a bit of `LeFeature`. */
  askFor(feature: number): void {
    if (!process.env.GATTKIT_NO_SPEED_UP) this.#work = this.#work.then(() => this.#obtain(feature));
  }

  /** Takes the LE events that end a procedure on this link. */
  receive(event: Uint8Array): void {
    if (event[3] === LeEvent.dataLengthChange) this.#isLong = readU16(event, 6) > SHORTEST_DATA.octets;
    if (event[3] !== LeEvent.remoteFeaturesComplete || event[4] !== HciStatus.success) return;
    this.#peerFeatures = readU16(event, 7);
    this.#onPeerFeatures?.(this.#peerFeatures);
  }

  heardPeer(): void {
    if (this.#last?.state === 'over') this.#last.state = 'survived';
  }

  /** What to add to the reason for a link's end, if a request may have caused it. One that is ignored takes 40 seconds to. */
  suspicion(status: number): string {
    const last = this.#last;
    if (!last || this.#stopped || (last.state === 'survived' && status !== HciStatus.responseTimeout)) return '';
    return `, after a request for ${last.what}, which GATTKIT_NO_SPEED_UP=1 leaves out`;
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#pause);
  }

  /** A peer is asked only for what it says that it has, since some fall over a request that they do not know. */
  async #obtain(feature: number): Promise<void> {
    if (this.#peerFeatures === undefined) await this.#persist(() => this.#request(Command.readRemoteFeatures, []));
    const features = this.#peerFeatures ?? (await new Promise<number>((resolve) => (this.#onPeerFeatures = resolve)));
    if (features & feature)
      await this.#persist(() => (feature === LeFeature.phy2M ? this.#moveTo2M() : this.#lengthen()));
  }

  /** Some controllers refuse more than their own most, and some peers more time than Bluetooth 4.2 knew. */
  async #lengthen(): Promise<number | undefined> {
    if (this.#isLong) return undefined;
    const most = await this.#read(command(Command.readMostDataLength));
    const octets = Math.min(readU16(most, 0) || Infinity, LONGEST_DATA.octets);
    const time = Math.min(readU16(most, 2) || Infinity, LONGEST_DATA.time);
    if (octets <= SHORTEST_DATA.octets) return undefined;
    return this.#request(Command.setDataLength, [octets, time].flatMap(u16Bytes), 'long packets');
  }

  /** A link on the coded PHY is there for its range, so one that is not known to be on 1M is left alone. */
  async #moveTo2M(): Promise<number | undefined> {
    const current = await this.#read(command(Command.readPhy, u16Bytes(this.handle)));
    const isOn1M = readU16(current, 0) === this.handle && current[2] === Phy.le1M && current[3] === Phy.le1M;
    return isOn1M ? this.#request(Command.setPhy, ONLY_2M, 'the 2M PHY') : undefined;
  }

  async #persist(attempt: () => Promise<number | undefined>): Promise<void> {
    for (let tries = 1; BUSY.includes(await attempt()) && tries < Retry.times && !this.#stopped; tries++)
      await new Promise((resolve) => (this.#pause = setTimeout(resolve, Retry.pause)));
  }

  async #request(opcode: number, parameters: readonly number[], what?: string): Promise<number | undefined> {
    const outcome = await this.procedures.run(opcode, (onStatus) => {
      this.commands.sendOptional(command(opcode, u16Bytes(this.handle), parameters), ({ status }) => {
        if (what && status === HciStatus.success) this.#last = { what, state: 'asked' };
        onStatus(status);
      });
    });
    if (this.#last?.state === 'asked') this.#last.state = 'over';
    return outcome;
  }

  /** Empty if it is refused. It never settles if the controller is silent, which ends the whole attempt. */
  #read(packet: Uint8Array): Promise<Uint8Array> {
    return new Promise((resolve) => {
      if (this.#stopped) return;
      this.commands.sendOptional(packet, ({ status, result }) =>
        resolve(status === HciStatus.success ? result : new Uint8Array(0)),
      );
    });
  }
}
