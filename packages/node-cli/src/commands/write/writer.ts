import type { Uuid } from '@gattkit/core/att/uuid.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Characteristic } from '@gattkit/core/client/characteristic.ts';
import { FORCE_ADVICE } from '@gattkit/core/client/checks.ts';
import type { Device } from '@gattkit/core/client/device.ts';
import type { CharacteristicInfo } from '@gattkit/core/client/info.ts';
import { bytes as rawBytes } from '@gattkit/core/codec/bytes.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { patch, place } from '@gattkit/core/codec/offset.ts';
import { NotFoundError } from '@gattkit/core/errors.ts';
import { type CatalogEntry, catalogOf } from '@gattkit/core/profile/catalog.ts';
import { declaredType } from '@gattkit/core/profile/declared-type.ts';
import { DEMO_NAME, demoProfile } from '@gattkit/core/profile/demo.ts';
import { checkWritten, longestValue, misfitNote } from '@gattkit/core/profile/framing.ts';
import type { CharacteristicProfile, Profile } from '@gattkit/core/profile/profile.ts';
import { select } from '@gattkit/core/profile/select.ts';
import { checkValueLength, encodeText, hasType, withNotes } from '@gattkit/core/text/encode.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { prefixNote } from '@gattkit/core/text/notes.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { hiddenRefusalWarner } from '../../terminal/hidden-refusals.ts';
import type { LinkFlags } from '../../terminal/options.ts';
import { paint, print, printJson, warn } from '../../terminal/output.ts';
import type { Session } from '../../terminal/session.ts';
import { untypedText } from '../../terminal/suggestion.ts';
import { decodeShowingBytes } from '../../terminal/value-record.ts';

export interface WriteFlags extends LinkFlags {
  readonly stdin?: boolean;
  readonly set?: readonly string[];
  /** False with `--no-response`. */
  readonly response: boolean;
  readonly wait?: string;
  readonly as?: Codec;
  readonly offset?: number;
  readonly patch?: number;
  readonly verify?: boolean;
  readonly dryRun?: boolean;
  readonly force?: boolean;
}

/** The writes of one `gattkit write`. It connects only when it must, so a bad value fails without a radio. */
export class Writer {
  /** How many writes have gone out, whatever became of their `--wait` or `--verify`. */
  written = 0;
  readonly #described: CatalogEntry<CharacteristicProfile> | undefined;
  readonly #describedType: Codec | undefined;
  #device: Promise<Device> | undefined;
  /** What has been dropped from a stream of replies, and has yet to be told. */
  readonly #damage: Error[] = [];
  /** The last flush, and how many writes it covers. */
  #flush = { written: 0, done: Promise.resolve() };

  constructor(
    readonly session: Session,
    readonly target: { readonly device: string; readonly selector: string },
    readonly flags: WriteFlags,
  ) {
    this.#described = lookUp(
      session.profile ?? (target.device === DEMO_NAME ? demoProfile() : undefined),
      target.selector,
    );
    this.#describedType = this.#described && declaredType(this.#described.attribute, { direction: 'write' });
  }

  connect(): Promise<Device> {
    return (this.#device ??= this.session.connect(this.target.device).then((device) => {
      if (!this.flags.verify && this.flags.wait === undefined) hiddenRefusalWarner(warn)(device);
      device.exchanges$.subscribe(({ kind, error }) => {
        if (kind === 'notification' && error) this.#damage.push(error);
        if ((kind === 'write' || kind === 'writeWithoutResponse') && !error) this.written++;
      });
      return device;
    }));
  }

  /** Gets ready for many writes: finds the characteristic, and subscribes to the replies once for all of them. */
  async prepare(): Promise<Device> {
    const { wait } = this.flags;
    const { limits } = this.session;
    const device = await this.connect();
    await device.characteristic(this.target.selector).glance(limits);
    if (wait !== undefined) {
      await new Promise<void>((onReady, error) =>
        device
          .characteristic(wait)
          .notifications({ ...limits, onReady, onDamaged: () => undefined })
          .subscribe({ error }),
      );
    }
    return device;
  }

  /** The type of bare text. There is none for a field at an offset, as a known type is that of the whole value. */
  async knownType(): Promise<Codec | undefined> {
    if (this.#isField) return undefined;
    const query = { ...this.session.limits, direction: 'write', suggested: true } as const;
    return this.#describedType ?? (await this.connect()).characteristic(this.target.selector).knownType(query);
  }

  /** `knownType`, as far as it can be had with no radio. */
  get offlineType(): Codec | undefined {
    return this.#isField ? undefined : this.#describedType;
  }

  async write(values: readonly string[]): Promise<void> {
    const bytes = await this.#encode(values);
    if (values.every(hasType)) await this.#warnIfText(values[0] ?? '');
    await this.send(bytes);
  }

  async send(bytes: Uint8Array): Promise<void> {
    if (this.flags.dryRun) {
      this.#report(bytes, this.#described?.selector ?? this.target.selector);
      return;
    }
    const { wait, as, response, verify, force } = this.flags;
    const { limits } = this.session;
    const options = { ...limits, verify, force, response: response && undefined };
    const device = await this.connect();
    const characteristic = device.characteristic(this.target.selector);
    const target = await characteristic.glance(limits);
    if (wait === undefined) {
      await characteristic.write(bytes, options);
      this.#report(bytes, await this.#selectorOf(characteristic, target));
      return;
    }
    const reply = device.characteristic(wait);
    const source = await reply.glance(limits);
    const type = as ?? (await reply.knownType({ ...limits, direction: 'notify' }));
    const answer = await characteristic.request(bytes, { ...options, reply });
    for (const { message } of this.#damage.splice(0)) warn(`${source.label}: ${message}`);
    const replied = { uuid: source.uuid, selector: await this.#selectorOf(reply, source), bytes: answer, type };
    this.#report(bytes, await this.#selectorOf(characteristic, target), replied);
  }

  /** Fails unless every write without response has left. */
  finish(): Promise<void> {
    const { written } = this;
    // It takes no signal: after Ctrl-C, what has been counted as written still has to leave.
    const flush = async (): Promise<void> => (await this.connect()).flush({ timeout: this.flags.timeout });
    if (written > this.#flush.written) this.#flush = { written, done: this.#flush.done.then(flush) };
    return this.#flush.done;
  }

  get #isField(): boolean {
    return Boolean(this.flags.offset) || this.flags.patch !== undefined;
  }

  /**
   * A program gets the selector that holds on the whole device. The write does not wait for the discovery that this may
   * take, and is seen off first: a device that it silences would leave that discovery in the way of the flush.
   */
  async #selectorOf(characteristic: Characteristic, glanced: CharacteristicInfo): Promise<string> {
    if (!this.flags.json) return glanced.selector;
    if (this.written === 1) await this.finish();
    return (await characteristic.info(this.session.limits).catch(() => glanced)).selector;
  }

  /** Where only the device can tell that it expects text, a typed value has been encoded without knowing. */
  async #warnIfText(typed: string): Promise<void> {
    if (this.flags.dryRun || this.#isField || this.#describedType) return;
    const characteristic = (await this.connect()).characteristic(this.target.selector);
    const note = prefixNote(typed, await characteristic.typeBehind(typed, this.session.limits));
    if (note) warn(note);
  }

  async #encode(values: readonly string[]): Promise<Uint8Array> {
    const { offset = 0, patch: at, force } = this.flags;
    const longest = longestValue(this.#described?.attribute);
    const known = values.every(hasType) ? this.offlineType : await this.knownType();
    const encoded = withNotes(encodeText(values, known, { longest }), warn);
    const read = async (): Promise<Uint8Array> =>
      (await this.connect()).characteristic(this.target.selector).read(this.session.limits);
    const bytes = at === undefined ? place(encoded, { offset }) : patch(await read(), encoded, { offset: at });
    checkValueLength(bytes, longest);
    if (force || !this.#described) return bytes;
    const { attribute, label } = this.#described;
    checkWritten(bytes, attribute, label, FORCE_ADVICE);
    const note = misfitNote(bytes, attribute, label);
    if (note) warn(note);
    return bytes;
  }

  #report(
    bytes: Uint8Array,
    selector: string,
    reply?: { selector: string; uuid: Uuid; bytes: Uint8Array; type: Codec | undefined },
  ): void {
    const { json, dryRun } = this.flags;
    const summary = `(${byteCount(bytes.length)}${dryRun ? ', not sent' : ''})`;
    if (!json)
      print([printable(selector), paint.dim('←'), formatHex(bytes), paint.dim(summary)].filter(Boolean).join(' '));
    const codec = reply?.type ?? rawBytes;
    const value = reply && decodeShowingBytes(reply.bytes, () => codec.decode(reply.bytes));
    if (json) {
      const answer = reply && {
        characteristic: reply.selector,
        ...bytesRecord(reply.bytes),
        ...valueRecord(reply.type, value),
      };
      printJson({ characteristic: selector, ...bytesRecord(bytes), dryRun, reply: answer });
    } else if (reply) {
      const text = reply.type ? formatValue(codec, value) : untypedText(reply, 'notify', reply.bytes);
      print(`${printable(reply.selector)} ${paint.dim('→')} ${text}`);
    }
  }
}

/** A profile may describe only part of a device, so the device has the last word on what it lacks. */
function lookUp(profile: Profile | undefined, selector: string): CatalogEntry<CharacteristicProfile> | undefined {
  try {
    return profile && select(catalogOf(profile.services), selector, profile.name);
  } catch (error) {
    if (error instanceof NotFoundError) return undefined;
    throw error;
  }
}
