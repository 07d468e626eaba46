import { MAX_MTU, MIN_MTU } from '@gattkit/core/att/limits.ts';
import { checkProfile, DEVICE_OPTIONS, selectorOf } from '@gattkit/core/client/arguments.ts';
import { Device, type DeviceOptions } from '@gattkit/core/client/device.ts';
import { bytes } from '@gattkit/core/codec/bytes.ts';
import { type OptionKinds, optionsOf } from '@gattkit/core/codec/options.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import { tryParseAddress } from '@gattkit/core/hci/address.ts';
import { demoProfile } from '@gattkit/core/profile/demo.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import type { DeviceSimulation, Fault } from '@gattkit/core/profile/simulation.ts';
import { distinctUntilChanged, EMPTY, interval, map, type Observable, startWith, switchMap } from 'rxjs';
import { servePeripheral } from '../att/peripheral.ts';
import { addressOf, type Peripheral } from '../controller/peripheral.ts';
import { directTransport } from '../direct-transport.ts';
import { SecurityPolicy } from '../security/policy.ts';
import { addressFor, advertisingData, scanResponseData } from './advertising.ts';
import { SimulatedCharacteristic } from './characteristic.ts';
import { checkFault, checkPairing, checkRadio, checkTime } from './checks.ts';
import type { DeviceEvent, ReceivedWrite } from './events.ts';
import { Firmware } from './firmware.ts';

/** Each overrides what the profile's `sim` says. */
export interface SimulatorOptions extends DeviceSimulation {
  /** Whether to keep `writes`. Turn it off for a device that runs for days. The default is true. */
  readonly record?: boolean | undefined;
}

const OPTIONS: OptionKinds<SimulatorOptions> = {
  address: 'text',
  mtu: 'any',
  interval: 'any',
  radio: 'any',
  rssi: 'any',
  seed: 'any',
  faults: 'any',
  pairing: 'any',
  passkey: 'any',
  record: 'boolean',
};

/** A GATT device played from its profile, and from any handlers, timers and faults that it is given. */
export class SimulatedDevice {
  readonly name: string;
  readonly address: string;
  /** @internal */
  readonly peripheral: Peripheral;
  /** @internal */
  readonly firmware: Firmware;
  /** @internal */
  readonly security: SecurityPolicy;
  readonly #writes: ReceivedWrite[] = [];

  constructor(
    /** By default, that of the built-in device. */
    readonly profile: Profile = demoProfile(),
    options: SimulatorOptions = {},
  ) {
    checkProfile(profile);
    const settings = { ...profile.sim, ...optionsOf(options, OPTIONS) };
    const { mtu = MIN_MTU, address = addressFor(profile.name), rssi = -50, record = true } = settings;
    const normalAddress = tryParseAddress(address);
    if (normalAddress === undefined) throw new UsageError(`"${address}" is not an address such as C0:11:22:33:44:55.`);
    if (!Number.isInteger(mtu) || mtu < MIN_MTU || mtu > MAX_MTU) {
      throw new UsageError(`An MTU is ${MIN_MTU} to ${MAX_MTU}, not ${mtu}.`);
    }

    this.name = profile.name;
    this.address = normalAddress;
    settings.faults?.forEach(checkFault);
    checkPairing(settings);
    checkRadio(settings);
    const firmware = (this.firmware = new Firmware(profile, settings));
    this.peripheral = {
      address: normalAddress,
      rssi,
      interval: settings.interval,
      radio: settings.radio,
      advertisingData: advertisingData(profile.services.map(({ uuid }) => uuid)),
      scanResponseData: scanResponseData(profile.name),
      accept: (link) => servePeripheral(firmware, this.security, addressOf(this.peripheral), link),
    };
    this.security = new SecurityPolicy(firmware, settings, addressOf(this.peripheral));
    firmware.events.subscribe((event) => {
      if (record && event.type === 'write') {
        this.#writes.push({
          characteristic: event.characteristic,
          uuid: event.uuid,
          bytes: event.bytes,
          kind: event.kind,
        });
      }
    });
  }

  /** Every write that has reached it, exactly as it came. */
  get writes(): readonly ReceivedWrite[] {
    return this.#writes;
  }

  get events$(): Observable<DeviceEvent> {
    return this.firmware.events.asObservable();
  }

  get connected(): boolean {
    return this.firmware.clients.size > 0;
  }

  /** Selected as on the client's side. */
  characteristic(selector: string): SimulatedCharacteristic {
    const { firmware } = this;
    return new SimulatedCharacteristic(
      { firmware, cell: firmware.find(selectorOf(selector)), writes: this.#writes },
      bytes,
    );
  }

  /** Returns a function that takes the fault away again. */
  addFault(fault: Fault): () => void {
    checkFault(fault);
    return this.firmware.addFault(fault);
  }

  /** Runs `task` every `period` milliseconds while a client is connected. Returns a function that stops it. */
  every(period: number, task: () => void): () => void {
    checkTime('A period', period, 1);
    const ticking = this.firmware.events
      .pipe(
        startWith(undefined),
        map(() => this.connected),
        distinctUntilChanged(),
        switchMap((connected) => (connected ? interval(period) : EMPTY)),
      )
      .subscribe(() => task());
    return () => ticking.unsubscribe();
  }

  /** Runs `task` once, `delay` milliseconds from now, unless the link ends first. Returns a function that cancels it. */
  after(delay: number, task: () => void): () => void {
    checkTime('A delay', delay, 0);
    const timer = setTimeout(() => {
      cancel();
      task();
    }, delay);
    const watch = this.firmware.events.subscribe(({ type }) => type === 'disconnected' && !this.connected && cancel());
    const cancel = (): void => {
      clearTimeout(timer);
      watch.unsubscribe();
    };
    return cancel;
  }

  /**
   * Takes the services of `profile`, and tells clients through Service Changed, which the device must have had. A
   * characteristic that is in both keeps its value, handlers and faults. The name and advertising stay as they are.
   */
  changeServices(profile: Profile): void {
    checkProfile(profile);
    this.firmware.changeServices({ ...profile, name: this.name });
  }

  /** Drops every link, as a device that resets or goes out of range. */
  dropLink(): void {
    for (const client of this.firmware.clients) client.drop();
  }

  /** Loses the keys of its bonds, as a device that is erased or reflashed. */
  forgetBonds(): void {
    this.security.forgetBonds();
  }

  /**
   * Connects the client straight to this device, with no radio and no noble between them. Works in a browser. There is no
   * link to secure, so the client has whatever a characteristic requires.
   */
  async connect(options: DeviceOptions = {}): Promise<Device> {
    options = optionsOf(options, DEVICE_OPTIONS);
    checkProfile(options.profile);
    const transport = directTransport(this.firmware, {
      id: this.address,
      name: this.name,
      interval: this.peripheral.interval,
    });
    return Device.connect(transport, { ...options, profile: options.profile ?? this.profile });
  }
}
