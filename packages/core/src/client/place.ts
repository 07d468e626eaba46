import { AttError } from '../att-errors.ts';
import { AbortError, RefusedError, ServicesChangedError, type WriteOutcome } from '../errors.ts';
import type { Operation } from './operation.ts';
import type { Caller, RemoteCharacteristic, ServiceChange } from './transport.ts';

/** A write without response may still be on its way for this long, in a controller's buffers or on a slow link. */
const COMMAND_FLIGHT = 2000;

const WANT_OF_SECURITY: readonly unknown[] = [AttError.insufficientAuthentication, AttError.insufficientEncryption];

/** A `query` changes nothing, so it may be made again. A `command` gets no answer. */
type CallKind = 'query' | 'write' | 'command';

export type Call<Result> = (remote: RemoteCharacteristic, caller: Caller) => Promise<Result>;

interface Surroundings {
  readonly device: string;
  label(): string;
  /** Discovers the device if it has changed, which ends in `arrive`. */
  settle(): Promise<void>;
}

/** Where one characteristic is on a device whose services may change at any time, even in the midst of a call. */
export class Place {
  /** How often it has turned out to be elsewhere. */
  moves = 0;
  /** How many changes have affected it. */
  changes = 0;
  #remote: RemoteCharacteristic | undefined;
  /** Of those, the ones that crossed a call, and the ones since the last discovery. */
  #crossings = 0;
  #doubts = 0;
  /** When the last command was sent, unless a later acknowledgement has shown that it arrived. */
  #lastCommand = -Infinity;
  #commands: 'safe' | 'doubted' | 'astray' = 'safe';

  constructor(
    remote: RemoteCharacteristic,
    private readonly surroundings: Surroundings,
  ) {
    this.#remote = remote;
  }

  get doubted(): boolean {
    return this.#doubts > 0;
  }

  /** Whether only discovery can tell where the last writes without response have gone. */
  get commandsInDoubt(): boolean {
    return this.#commands === 'doubted';
  }

  doubt(change: ServiceChange): void {
    if (this.#remote === undefined || !change.affects(this.#remote)) return;
    this.changes++;
    this.#doubts++;
    if (change.crossed) this.#crossings++;
    if (this.#commands === 'safe' && performance.now() - this.#lastCommand < COMMAND_FLIGHT) this.#commands = 'doubted';
  }

  /** Takes what discovery has found, and returns whether it was here all along. After two changes, nobody can tell. */
  arrive(remote: RemoteCharacteristic | undefined): boolean {
    const stayed = remote === this.#remote && this.#doubts <= 1;
    if (!stayed) this.moves++;
    if (this.#commands === 'doubted') this.#commands = stayed ? 'safe' : 'astray';
    if (!stayed) this.#lastCommand = -Infinity;
    this.#remote = remote;
    this.#doubts = 0;
    return stayed;
  }

  /** Makes a call where the characteristic is now. It is made again elsewhere only if it cannot have had an effect. */
  async reach<Result>(operation: Operation, kind: CallKind, call: Call<Result>): Promise<Result> {
    for (const { outcome } = operation; ; operation.outcome = outcome) {
      while (this.doubted) await this.surroundings.settle();
      operation.proceed();
      if (this.#remote === undefined) throw this.gone(outcome);

      const [changes, crossings, moves] = [this.changes, this.#crossings, this.moves];
      const overtaken = (): boolean => this.changes !== changes;
      const answer = call(this.#remote, {
        get abandoned() {
          return operation.abandoned || overtaken();
        },
      });
      if (kind === 'command') this.#lastCommand = performance.now();
      const error = await answer.then(
        () => undefined,
        (thrown: unknown) => thrown,
      );
      if (!overtaken()) {
        if (error === undefined && kind !== 'query')
          this.#lastCommand = kind === 'command' ? performance.now() : -Infinity;
        return answer;
      }
      if (kind === 'command' && !(error instanceof AbortError)) return answer;
      if (hadNoEffect(error)) continue;
      if (this.#crossings === crossings || (await this.#hasStayed(moves))) return answer;
      if (kind === 'query') continue;
      const doubt = `${this.#changed()} while ${operation.activity}, so a write meant for ${this.surroundings.label()}`;
      throw error instanceof RefusedError
        ? new ServicesChangedError(`${doubt} was refused, perhaps by another attribute.`, outcome)
        : new ServicesChangedError(`${doubt} may have reached another attribute.`, operation.outcome);
    }
  }

  /** Throws, once, if writes without response were on their way while the characteristic moved. */
  vouchForCommands(): void {
    if (this.#commands !== 'astray') return;
    this.#commands = 'safe';
    throw new ServicesChangedError(
      `${this.#changed()}, so the last writes without response to ${this.surroundings.label()} may have reached another attribute.`,
      'unknown',
    );
  }

  gone(outcome?: WriteOutcome): ServicesChangedError {
    return new ServicesChangedError(
      `${this.#changed()}, and ${this.surroundings.label()} is no longer among them.`,
      outcome,
    );
  }

  /** For an operation that has built on something that it learnt before a change. */
  outdated({ activity, outcome }: Operation): ServicesChangedError {
    return new ServicesChangedError(`${this.#changed()} while ${activity}.`, outcome);
  }

  #hasStayed(moves: number): Promise<boolean> {
    return this.surroundings.settle().then(
      () => this.moves === moves,
      () => false,
    );
  }

  #changed(): string {
    return `${this.surroundings.device} changed its services`;
  }
}

/** Many devices change their services on pairing, which is just when a refused request would be sent again. */
export function hadNoEffect(error: unknown): boolean {
  return error instanceof AbortError || (error instanceof RefusedError && WANT_OF_SECURITY.includes(error.attCode));
}
