import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { HciStatus, PacketType } from '@gattkit/core/hci/constants.ts';
import type { HciChannel, HciHost } from '@gattkit/core/hci/controller.ts';
import { isWholePacket } from '@gattkit/core/hci/h4.ts';
import { soon } from '../scheduler.ts';
import { type Answer, type CommandRules, COMMANDS } from './commands.ts';
import { fixedResults, type Model } from './identity.ts';
import { Initiator } from './initiator.ts';
import { Links } from './links.ts';
import { checkPhys, dataLengthIn } from './negotiation.ts';
import { commandComplete, commandStatus, dataLengthBytes } from './packets.ts';
import type { Peripheral } from './peripheral.ts';
import { Scanner } from './scanner.ts';
import { Settings } from './settings.ts';

/** All that Reset throws away. */
interface State {
  readonly settings: Settings;
  readonly scanner: Scanner;
  readonly initiator: Initiator;
  readonly links: Links;
}

/** The virtual controller as one host has it. It checks each command, and hands it to the part that it is for. */
export class Attachment implements HciChannel {
  #open = true;
  #state: State;

  constructor(
    private readonly model: Model,
    private readonly inRange: () => readonly Peripheral[],
    private readonly host: HciHost,
  ) {
    this.#state = this.#freshState();
  }

  send(packet: Uint8Array): void {
    if (!this.#open || !isWholePacket(packet)) return;
    const copy = new Uint8Array(packet);
    if (copy[0] === PacketType.acl) this.#state.links.transmit(copy);
    if (copy[0] === PacketType.command) soon(() => this.#open && this.#command(readU16(copy, 1), copy.subarray(4)));
  }

  close(): void {
    this.#open = false;
    this.#reset();
  }

  #command(opcode: number, parameters: Uint8Array): void {
    const rules = COMMANDS[this.model.generation].get(opcode);
    const answer = this.#refusal(rules, parameters) ?? this.#run(opcode, parameters);
    const [status, result] = typeof answer === 'number' ? [answer, []] : [HciStatus.success, answer];
    if (this.#open)
      this.host.receive(rules?.lasting ? commandStatus(opcode, status) : commandComplete(opcode, status, result));
  }

  #refusal(rules: CommandRules | undefined, parameters: Uint8Array): number | undefined {
    if (rules === undefined) return HciStatus.unknownCommand;
    const { length = parameters.length, family } = rules;
    if (length !== parameters.length) return HciStatus.invalidParameters;
    return family && family !== (this.#state.settings.family ??= family) ? HciStatus.commandDisallowed : undefined;
  }

  #run(opcode: number, parameters: Uint8Array): Answer {
    const { settings, scanner, initiator, links } = this.#state;
    const extended = settings.family === 'extended';
    switch (opcode) {
      case Command.reset:
        this.#reset();
        return HciStatus.success;
      case Command.setEventMask:
        settings.eventMask = parameters;
        return HciStatus.success;
      case Command.setLeEventMask:
        settings.leEventMask = parameters;
        return HciStatus.success;
      case Command.setRandomAddress:
        if (scanner.enabled || initiator.pending) return HciStatus.commandDisallowed;
        return settings.setRandomAddress(parameters);
      case Command.clearAcceptList:
      case Command.addToAcceptList:
      case Command.removeFromAcceptList:
        if (scanner.usesAcceptList || initiator.usesAcceptList) return HciStatus.commandDisallowed;
        return settings.changeAcceptList(opcode, parameters);
      case Command.setScanParameters:
      case Command.setExtendedScanParameters:
        return scanner.setParameters(parameters, extended);
      case Command.setScanEnable:
      case Command.setExtendedScanEnable:
        return scanner.setEnable(parameters, extended);
      case Command.createConnection:
      case Command.extendedCreateConnection:
        return initiator.create(parameters, extended);
      case Command.cancelConnection:
        return initiator.cancel();
      case Command.readDefaultDataLength:
        return dataLengthBytes(settings.defaultDataLength);
      case Command.writeDefaultDataLength: {
        const given = dataLengthIn(parameters);
        if (given) settings.defaultDataLength = given;
        return given ? HciStatus.success : HciStatus.invalidParameters;
      }
      // It bears only on what a peripheral asks for, and none does.
      case Command.setDefaultPhy:
        return checkPhys(parameters);
      case Command.disconnect:
      case Command.readRemoteVersion:
      case Command.readRemoteFeatures:
      case Command.readRssi:
      case Command.updateConnection:
      case Command.enableEncryption:
      case Command.setDataLength:
      case Command.readPhy:
      case Command.setPhy:
        return links.command(opcode, parameters);
      default:
        return fixedResults(this.model).get(opcode) ?? HciStatus.success;
    }
  }

  #reset(): void {
    const { scanner, initiator, links } = this.#state;
    this.#state = this.#freshState();
    scanner.stop();
    initiator.stop();
    links.close();
  }

  #freshState(): State {
    const settings = new Settings(this.model);
    const emit = (packet: Uint8Array): void => {
      if (this.#state.settings === settings && settings.letsThrough(packet)) this.host.receive(packet);
    };
    const context = { settings, emit, inRange: this.inRange };
    const links = new Links(context);
    return { settings, links, scanner: new Scanner(context), initiator: new Initiator(context, links) };
  }
}
