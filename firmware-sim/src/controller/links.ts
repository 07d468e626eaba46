import { readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { HciEvent, HciStatus, LeEvent } from '@gattkit/core/hci/constants.ts';
import { areLinkParameters } from '@gattkit/core/hci/link-parameters.ts';
import { SHORTEST_DATA } from '@gattkit/core/hci/link-layer.ts';
import { soon } from '../scheduler.ts';
import type { Context } from './air.ts';
import type { Answer } from './commands.ts';
import { ACL_BUFFERS, version } from './identity.ts';
import { AclLink } from './link.ts';
import { checkPhys, dataLengthIn, exchangeFeatures, updateLength, updatePhy } from './negotiation.ts';
import { event, linkParameters } from './packets.ts';
import type { Peripheral } from './peripheral.ts';

const FIRST_HANDLE = 0x40;

/** A link on which nothing is heard ends after six connection events. */
const FADING_TIME = 6 * 7.5;

/** A controller's links, the buffers that they share, and the commands that name one by its handle. */
export class Links {
  readonly #links = new Map<number, AclLink>();

  constructor(private readonly context: Context) {}

  reaches(address: string): boolean {
    return [...this.#links.values()].some(({ peripheral }) => peripheral.address === address);
  }

  /** Like real controllers it gives the lowest handle that is free, so handles are reused. */
  add(peripheral: Peripheral, own: TypedAddress, lossReason: number = HciStatus.connectionTimeout): AclLink {
    const { context } = this;
    let handle = FIRST_HANDLE;
    while (this.#links.has(handle)) handle++;
    const link: AclLink = new AclLink(handle, peripheral, own, {
      deliver: (packet) => context.emit(packet),
      completed: (count) =>
        context.emit(event(HciEvent.completedPackets, [1, ...u16Bytes(handle), ...u16Bytes(count)])),
      dropped: () => this.#end(link, lossReason),
    });
    this.#links.set(handle, link);
    const { defaultDataLength } = context.settings;
    if (defaultDataLength.octets > SHORTEST_DATA.octets) updateLength(context, link, defaultDataLength);
    return link;
  }

  /** A link that the peripheral never learns of. */
  addFading(peripheral: Peripheral, own: TypedAddress): AclLink {
    const accept: Peripheral['accept'] = (link) => {
      const timer = setTimeout(() => link.drop(), FADING_TIME);
      return { receive: () => undefined, closed: () => clearTimeout(timer) };
    };
    return this.add({ ...peripheral, radio: undefined, accept }, own, HciStatus.failedToEstablish);
  }

  /** A host that ignores the buffers' size or number loses the packet, as it would on real hardware. */
  transmit(packet: Uint8Array): void {
    let buffered = 0;
    for (const link of this.#links.values()) buffered += link.outbound.waiting;
    if (buffered >= ACL_BUFFERS || readU16(packet, 3) > this.context.settings.model.bufferLength)
      soon(() => this.context.emit(event(HciEvent.dataBufferOverflow, [1])));
    else this.#links.get(readU16(packet, 1) & 0x0fff)?.transmit(packet);
  }

  command(opcode: number, parameters: Uint8Array): Answer {
    const link = this.#links.get(readU16(parameters, 0));
    if (link === undefined) return HciStatus.unknownConnection;
    const [handle, rest] = [u16Bytes(link.handle), parameters.subarray(2)];
    switch (opcode) {
      case Command.readRssi:
        return [...handle, link.peripheral.rssi];
      case Command.readPhy:
        return [...handle, link.outbound.phy, link.inbound.phy];
      case Command.setDataLength: {
        const wanted = dataLengthIn(rest);
        if (wanted) updateLength(this.context, link, wanted);
        return wanted ? handle : HciStatus.invalidParameters;
      }
      case Command.setPhy: {
        const status = checkPhys(rest);
        if (status === HciStatus.success) updatePhy(this.context, link, rest);
        return status;
      }
      case Command.readRemoteFeatures:
        exchangeFeatures(this.context, link);
        return HciStatus.success;
      case Command.updateConnection:
        if (!areLinkParameters(rest)) return HciStatus.invalidParameters;
        link.setParameters(rest);
    }
    soon(() => this.#links.get(link.handle) === link && this.#carryOut(link, opcode, parameters));
    return HciStatus.success;
  }

  close(): void {
    for (const link of this.#links.values()) link.close();
    this.#links.clear();
  }

  #carryOut(link: AclLink, opcode: number, parameters: Uint8Array): void {
    const { context } = this;
    const { generation } = context.settings.model;
    const done = [HciStatus.success, ...u16Bytes(link.handle)];
    switch (opcode) {
      case Command.disconnect:
        return this.#end(link, HciStatus.localHostTerminated);
      case Command.readRemoteVersion:
        return context.emit(event(HciEvent.remoteVersionComplete, [...done, ...version(generation)]));
      case Command.updateConnection:
        return context.emit(
          event(HciEvent.le, [LeEvent.connectionUpdateComplete, ...done, ...linkParameters(link.peripheral.interval)]),
        );
      case Command.enableEncryption:
        return this.#encrypt(link, parameters);
    }
  }

  #encrypt(link: AclLink, parameters: Uint8Array): void {
    const id = { rand: parameters.subarray(2, 10), ediv: readU16(parameters, 10) };
    const again = link.encrypted;
    link.encrypted = link.connection.encrypt?.(parameters.subarray(12), id) ?? false;
    const outcome = [link.encrypted ? HciStatus.success : HciStatus.keyMissing, ...u16Bytes(link.handle)];
    this.context.emit(
      again
        ? event(HciEvent.keyRefreshComplete, outcome)
        : event(HciEvent.encryptionChange, [...outcome, link.encrypted ? 1 : 0]),
    );
  }

  #end(link: AclLink, reason: number): void {
    this.#links.delete(link.handle);
    link.close();
    this.context.emit(event(HciEvent.disconnectionComplete, [HciStatus.success, ...u16Bytes(link.handle), reason]));
  }
}
