import { CLIENT_CONFIGURATION } from '../att/opcodes.ts';
import { RefusedError, UsageError } from '../errors.ts';
import type { Operation } from './operation.ts';
import type { Place } from './place.ts';
import type { Link } from './transport.ts';

/** A few usual connection intervals, in milliseconds. It stands in for a round trip where none can be made. */
const SETTLE_TIME = 100;

/**
 * Notifications that may be on their way with no request waiting for them: the reply to a plain write, or the value
 * that much firmware sends on being subscribed to. A request lets them arrive first, so that none passes for its reply.
 * The asynchronous methods are for queued tasks.
 */
export class Strays {
  #expected = false;

  constructor(private readonly link: Link) {}

  expect(): void {
    this.#expected = true;
  }

  /** Costs a round trip if any are expected. */
  async drain(operation: Operation, source: Place): Promise<void> {
    if (this.#expected) await this.catchUp(operation, source);
  }

  /** A link keeps its order, so one round trip brings in all that the device has sent so far. */
  async catchUp(operation: Operation, source: Place): Promise<void> {
    this.#expected = false;
    if (this.link.catchUp) return this.link.catchUp();
    if (!(await readConfiguration(operation, source))) await new Promise((resolve) => setTimeout(resolve, SETTLE_TIME));
  }
}

/** A round trip that changes nothing, for a link with none of its own. Resolves with whether it could be made. */
async function readConfiguration(operation: Operation, source: Place): Promise<boolean> {
  try {
    return await source.reach(operation, 'query', async (remote, caller) => {
      const descriptors = await remote.descriptors();
      const configuration = descriptors.find(({ uuid }) => uuid === CLIENT_CONFIGURATION);
      return (await configuration?.read(caller)) !== undefined;
    });
  } catch (error) {
    if (error instanceof RefusedError || error instanceof UsageError) return false;
    throw error;
  }
}
