import { DisconnectedError, type GattkitError, messageOf, RefusedError, UsageError } from '@gattkit/core/errors.ts';

/** How long a failure waits for the news that the link is gone. */
const LOSS_GRACE = 500;

/** `time` is on the clock of `performance.now`. */
export async function sleepUntil(time: number): Promise<void> {
  const left = time - performance.now();
  if (left > 0) await new Promise((resolve) => setTimeout(resolve, left));
}

/** The calls of one link into the browser, whose failures it turns into the client's errors. */
export class Calls {
  /** When the last write without response was handed over. */
  lastCommand = -Infinity;

  constructor(
    /** Fires when the link ends. */
    readonly ended: AbortSignal,
  ) {}

  /**
   * A link that drops fails the call under way just as a refusal does, and the browser tells of the loss only
   * afterwards. A refusal means that nothing was written, so it is reported only if the link is still there.
   */
  async make<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      return await call();
    } catch (error) {
      await sleepUntil(performance.now() + LOSS_GRACE);
      throw translate(error, this.ended.aborted);
    }
  }

  /** For the calls that list attributes, which fail where there are none. */
  list<Item>(call: () => Promise<Item[]>): Promise<Item[]> {
    return this.make(() =>
      call().catch((error: unknown) => {
        if (nameOf(error) === 'NotFoundError') return [];
        throw error;
      }),
    );
  }
}

function nameOf(error: unknown): string | undefined {
  return error instanceof DOMException ? error.name : undefined;
}

function translate(error: unknown, ended: boolean): GattkitError {
  const said = messageOf(error).replace(/\.?( https:\S+)?$/, '');
  if (ended || /disconnected|no longer/i.test(said)) {
    return new DisconnectedError(`The browser has lost touch with the device (${said}). Connect again.`, 'unknown');
  }
  if (nameOf(error) === 'SecurityError' && /blocklist/i.test(said)) {
    return new UsageError(`Browsers do not let a page do this (${said}). Use the gattkit command.`);
  }
  return new RefusedError({ detail: `the browser hides the ATT code, and says "${said}"` });
}
