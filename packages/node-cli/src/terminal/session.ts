import { describeExchange } from '@gattkit/core/client/describe-exchange.ts';
import type { Device } from '@gattkit/core/client/device.ts';
import type { OperationOptions } from '@gattkit/core/client/operation.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { clockTime } from '@gattkit/core/text/clock.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { CaptureWriter } from '../capture/writer.ts';
import { loadProfile } from '../files/profile.ts';
import type { Adapter } from '../radio/adapter.ts';
import { type Agent, chooseAgent } from '../radio/agent.ts';
import { chooseAdapter } from '../radio/choose.ts';
import { connectOver } from '../radio/connect.ts';
import { type Lease, lease } from '../radio/lease.ts';
import type { Bonds, Radio } from '../radio/radio.ts';
import type { Context } from './context.ts';
import type { LinkFlags } from './options.ts';
import { note, paintError, warn } from './output.ts';
import { personAtTerminal } from './person.ts';
import { withSpinner } from './spinner.ts';

/** A command's use of its adapter, with the flags applied. Disposing of it disconnects, and closes the capture. */
export class Session implements AsyncDisposable {
  /** The command's timeout and signal, to pass to every operation. */
  readonly limits: OperationOptions;
  readonly #devices: Device[] = [];
  readonly #adapters = new Map<Profile | undefined, Adapter>();
  readonly #releases: (() => void)[] = [];
  #capture: CaptureWriter | undefined;

  /** Reads the flags and the profile, and touches neither the radio nor the capture's file. */
  static async open(context: Context, flags: LinkFlags, fallbackProfile?: Profile): Promise<Session> {
    const profile = flags.profile === undefined ? fallbackProfile : await loadProfile(flags.profile);
    profile?.warnings?.forEach(warn);
    const adapter = await chooseAdapter({ adapter: flags.adapter, profile }, context.loadSimulator);
    if (adapter.warning) warn(adapter.warning);
    if (flags.capture === undefined || !adapter.hidesPackets) return new Session(adapter, profile, flags, context);
    warn(`This system shows no packets, so ${flags.capture} is not written. A dongle does (--adapter serial:PATH).`);
    return new Session(adapter, profile, { ...flags, capture: undefined }, context);
  }

  private constructor(
    private readonly adapter: Adapter,
    readonly profile: Profile | undefined,
    private readonly flags: LinkFlags,
    private readonly context: Context,
  ) {
    this.limits = { timeout: flags.timeout, signal: context.signal };
    this.#adapters.set(profile, adapter);
  }

  /** The adapter's. */
  get horizon(): number | undefined {
    return this.adapter.horizon;
  }

  /** `profile` is for a command whose files each bring their own. `--adapter sim` plays one device for each. */
  connect(name: string, profile = this.profile, limits = this.limits): Promise<Device> {
    // A passkey that was typed into `write --stdin` could be taken for a value.
    const person = 'stdin' in this.flags ? undefined : personAtTerminal();
    return withSpinner(() => `Connecting to ${name}`, this.#connect(name, limits, profile, person));
  }

  /** For a caller that has the screen to itself, and gives up on a signal of its own. */
  connectQuietly(name: string, signal: AbortSignal, profile = this.profile, person?: Agent): Promise<Device> {
    return this.#connect(name, { ...this.limits, signal }, profile, person);
  }

  async #connect(name: string, limits: OperationOptions, profile?: Profile, person?: Agent): Promise<Device> {
    const agent = chooseAgent(this.flags.passkey, person);
    const adapter =
      this.#adapters.get(profile) ??
      (await chooseAdapter({ adapter: this.flags.adapter, profile }, this.context.loadSimulator));
    this.#adapters.set(profile, adapter);
    const options = { timeout: limits.timeout, signal: limits.signal, profile, onPacket: this.#recorder() };
    const device = await connectOver(adapter, name, options, agent);
    this.#devices.push(device);
    if (this.flags.verbose) {
      log(Date.now(), `connected to ${device.name ?? 'a device'} (${device.id}), MTU ${device.mtu ?? 'not known'}`);
      device.exchanges$.subscribe((exchange) => log(exchange.time, describeExchange(exchange)));
      device.servicesChanged$.subscribe(() => log(Date.now(), 'the device has changed its services'));
    }
    return device;
  }

  /** Opens the adapter for scanning, and keeps it open to the session's end. */
  async radio(): Promise<Radio> {
    const { radio, tap } = await this.#lease();
    tap?.survey();
    return radio;
  }

  /** The adapter's keys. It stays open to the session's end. */
  async bonds(): Promise<Bonds> {
    const { bonds } = (await this.#lease()).radio;
    if (bonds) return bonds;
    throw new UsageError(
      'This system pairs by itself when a device demands it, and forgets a device in its Bluetooth settings. ' +
        'With a dongle (--adapter serial:PATH), gattkit does both.',
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#devices.map((device) => device.disconnect()));
    for (const release of this.#releases) release();
    this.#capture?.close();
  }

  async #lease(): Promise<Lease> {
    const held = await lease(this.adapter, { ...this.limits, onPacket: this.#recorder() });
    this.#releases.push(held.release);
    return held;
  }

  #recorder(): CaptureWriter['record'] | undefined {
    if (this.flags.capture !== undefined) this.#capture ??= new CaptureWriter(this.flags.capture);
    return this.#capture?.record;
  }
}

function log(time: number, message: string): void {
  note(paintError.dim(`${clockTime(time)} ${printable(message)}`));
}
