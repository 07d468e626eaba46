import { shortUuid, type Uuid } from '../att/uuid.ts';
import { bytes } from '../codec/bytes.ts';
import type { ByteSource } from '../codec/codec.ts';
import { AmbiguousError, NotFoundError } from '../errors.ts';
import { matching } from '../profile/select.ts';
import { standardDescriptors } from '../standard/names.ts';
import { checkValueLength } from '../text/encode.ts';
import { callOptions } from './arguments.ts';
import type { Endpoint } from './endpoint.ts';
import { Operation, type OperationOptions } from './operation.ts';
import type { RemoteAttribute } from './transport.ts';

export interface DescriptorInfo {
  readonly uuid: Uuid;
  /** The standard name. */
  readonly name: string | undefined;
  /** Selects this one and no other: `2901` or `2904#2`. */
  readonly selector: string;
}

export function describeDescriptors(descriptors: readonly RemoteAttribute[]): DescriptorInfo[] {
  return descriptors.map((descriptor) => {
    const { uuid } = descriptor;
    const twins = descriptors.filter((other) => other.uuid === uuid);
    const ordinal = twins.length > 1 ? `#${twins.indexOf(descriptor) + 1}` : '';
    return { uuid, name: standardDescriptors.nameOf(uuid), selector: shortUuid(uuid) + ordinal };
  });
}

type Use = <Result>(operation: Operation, task: (endpoint: Endpoint) => Promise<Result>) => Promise<Result>;

/** One descriptor of a characteristic, in bytes. */
export class Descriptor {
  readonly #selector: string;
  readonly #use: Use;

  /** @internal */
  constructor(selector: string, use: Use) {
    this.#selector = selector;
    this.#use = use;
  }

  async read(options: OperationOptions = {}): Promise<Uint8Array> {
    const operation = new Operation(`reading descriptor ${this.#selector}`, callOptions(options));
    return this.#use(operation, async (endpoint) => endpoint.read(operation, await this.#find(operation, endpoint)));
  }

  async write(value: ByteSource, options: OperationOptions = {}): Promise<void> {
    const copy = bytes.encode(value);
    checkValueLength(copy);
    const operation = new Operation(`writing descriptor ${this.#selector}`, callOptions(options));
    operation.outcome = 'not-sent';
    await this.#use(operation, async (endpoint) =>
      endpoint.writeDescriptor(operation, await this.#find(operation, endpoint), copy),
    );
  }

  async #find(operation: Operation, endpoint: Endpoint): Promise<RemoteAttribute> {
    const remotes = await endpoint.descriptors(operation);
    const named = describeDescriptors(remotes).map((info, index) => ({
      ...info,
      ownName: undefined,
      remote: remotes[index],
    }));
    const found = matching(named, this.#selector, standardDescriptors);
    const { label } = endpoint.info;
    if (found.length > 1) {
      throw new AmbiguousError(
        `${label} has ${found.length} descriptors "${this.#selector}".`,
        found.map(({ selector }) => selector),
      );
    }
    if (found[0]?.remote === undefined) throw new NotFoundError(`${label} has no descriptor "${this.#selector}".`);
    return found[0].remote;
  }
}
