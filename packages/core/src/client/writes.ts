import { AttError } from '../att-errors.ts';
import { sameBytes } from '../bytes/bytes.ts';
import { typeFor } from '../codec/direction.ts';
import { type RefusedError, VerifyError } from '../errors.ts';
import { describeType } from '../profile/declared-type.ts';
import { type Framed, packetsOf } from '../profile/framing.ts';
import { exchange } from './calls.ts';
import { checkWrite, type WriteChecks } from './checks.ts';
import type { Endpoint } from './endpoint.ts';
import type { Written } from './info.ts';
import type { Operation } from './operation.ts';
import type { Strays } from './strays.ts';
import type { Link } from './transport.ts';

type Checks = WriteChecks & Framed;

/** The writes to one endpoint's value. Its asynchronous methods are for tasks that hold the queue. */
export class Writes {
  constructor(
    private readonly endpoint: Endpoint,
    private readonly link: Link,
    private readonly strays: Strays,
  ) {}

  /** Returns whether the write would be acknowledged. */
  check(bytes: Uint8Array, checks: Checks): boolean {
    const { info, profile } = this.endpoint;
    return checkWrite(bytes, { info, type: typeFor(profile, 'write'), mtu: this.link.mtu }, checks);
  }

  /** Returns whether the write was acknowledged. */
  write(operation: Operation, bytes: Uint8Array, checks: Checks, guard?: () => void): Promise<boolean> {
    this.strays.expect();
    return this.send(operation, bytes, checks, guard);
  }

  /** Writes what `change` makes of the value, unless the characteristic moves in between and may have another. */
  async rewrite(operation: Operation, change: (value: Uint8Array) => Uint8Array, checks: Checks): Promise<Written> {
    const { place } = this.endpoint;
    const bytes = change(await this.endpoint.read(operation));
    const { moves } = place;
    const acknowledged = await this.write(operation, bytes, checks, () => {
      if (place.moves !== moves) throw place.outdated(operation);
    });
    return { bytes, acknowledged };
  }

  /** `write`, for a request, which takes the reply itself. */
  async send(operation: Operation, bytes: Uint8Array, checks: Checks, guard?: () => void): Promise<boolean> {
    const { endpoint, link } = this;
    const acknowledged = this.check(bytes, checks);
    const packets = (checks.framing ?? endpoint.info.framing) && packetsOf(bytes, link.mtu);
    let checked = endpoint.info;
    const check = (): void => {
      guard?.();
      if (endpoint.info !== checked) this.check(bytes, { ...checks, response: acknowledged });
      checked = endpoint.info;
    };
    const kind = acknowledged ? 'write' : 'writeWithoutResponse';
    const traffic = { kind, sent: bytes, packets, check, advice: this.#advice } as const;
    await exchange(endpoint, operation, traffic, (remote, caller, packet) =>
      acknowledged ? remote.write(packet, caller) : remote.writeWithoutResponse(packet, caller),
    );
    if (checks.verify) {
      const readBack = await endpoint.read(operation);
      if (!sameBytes(bytes, readBack)) throw new VerifyError(endpoint.info.label, bytes, readBack);
    }
    return acknowledged && !link.hidesRefusals;
  }

  readonly #advice = ({ attCode }: RefusedError): string | undefined => {
    const type = typeFor(this.endpoint.profile, 'write');
    return type && attCode === AttError.invalidLength ? `The profile says ${describeType(type)}.` : undefined;
  };
}
