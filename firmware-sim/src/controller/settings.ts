import { addressFromBytes, type TypedAddress, typedAddressFromBytes } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { HciEvent, HciStatus, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import { SHORTEST_DATA } from '@gattkit/core/hci/link-layer.ts';
import { ACCEPT_LIST_SIZE, type Model, PUBLIC_ADDRESS } from './identity.ts';

const UNMASKABLE: readonly number[] = [HciEvent.commandComplete, HciEvent.commandStatus, HciEvent.completedPackets];

const keyOf = ({ address, addressType }: TypedAddress): string => `${addressType} ${address}`;

/** An event's bit is one below its code. */
const hasBit = (mask: ArrayLike<number>, code: number): boolean =>
  (((mask[(code - 1) >> 3] ?? 0) >> ((code - 1) & 7)) & 1) === 1;

/** What a host has set since the last Reset. */
export class Settings {
  /** The defaults, from Core specification Vol 4 Part E 7.3.1 and 7.8.1, let no LE event through. */
  eventMask: ArrayLike<number> = [0xff, 0xff, 0xff, 0xff, 0xff, 0x1f, 0, 0];
  leEventMask: ArrayLike<number> = [0x1f];
  family: 'legacy' | 'extended' | undefined;
  /** What each new link asks its peer for by itself. */
  defaultDataLength = SHORTEST_DATA;
  #randomAddress: string | undefined;
  readonly #acceptList = new Set<string>();

  constructor(readonly model: Model) {
    // Scripts that drive the default controller by hand need not set a mask.
    if (model.generation === 4) this.eventMask = new Uint8Array(8).fill(0xff);
  }

  get enhancedConnectionEvents(): boolean {
    return this.model.generation === 5 && hasBit(this.leEventMask, LeEvent.enhancedConnectionComplete);
  }

  letsThrough([type, code = 0, , subevent = 0]: Uint8Array): boolean {
    if (type !== PacketType.event || UNMASKABLE.includes(code)) return true;
    return hasBit(this.eventMask, code) && (code !== HciEvent.le || hasBit(this.leEventMask, subevent));
  }

  setRandomAddress(bytes: Uint8Array): number {
    this.#randomAddress = addressFromBytes(bytes);
    return HciStatus.success;
  }

  /** Nothing if the type asks for a random address, and none has been set. */
  ownAddress(type: number): TypedAddress | undefined {
    if ((type & 1) === 0) return { address: PUBLIC_ADDRESS, addressType: 'public' };
    return this.#randomAddress === undefined ? undefined : { address: this.#randomAddress, addressType: 'random' };
  }

  accepts(peer: TypedAddress): boolean {
    return this.#acceptList.has(keyOf(peer));
  }

  changeAcceptList(opcode: number, parameters: Uint8Array): number {
    const [list, key] = [this.#acceptList, keyOf(typedAddressFromBytes(parameters))];
    if (opcode === Command.clearAcceptList) list.clear();
    else if (opcode === Command.removeFromAcceptList) list.delete(key);
    else if (list.size < ACCEPT_LIST_SIZE || list.has(key)) list.add(key);
    else return HciStatus.memoryFull;
    return HciStatus.success;
  }
}
