import type { Link } from '@gattkit/core/client/transport.ts';
import type { Observable } from 'rxjs';
import type { Advertisement } from './advertisement.ts';
import type { Agent } from './agent.ts';

/** Sees every HCI packet, with its H4 type byte, as it passes. */
export type PacketListener = (packet: Uint8Array, direction: 'sent' | 'received') => void;

/** An adapter that has been opened. */
export interface Radio {
  /** Resolves when the rest may be used. Rejects with `AdapterError`. */
  readonly started: Promise<void>;
  /** Which adapter it has turned out to be, where that was left open. */
  readonly name?: string;
  /** Scans while anyone is subscribed, and repeats devices. Ends with `AdapterError` if the adapter is lost. */
  readonly advertisements$: Observable<Advertisement>;
  /** Why a scan may have seen nothing, if the adapter has said. */
  readonly scanTrouble?: string | undefined;
  /** Whether it is known to miss extended advertising. */
  readonly legacyOnly?: boolean | undefined;
  /** False once the adapter has been lost. */
  readonly alive: boolean;
  /** Left out where only the system's own settings can make and forget them. */
  readonly bonds?: Bonds | undefined;
  /** The devices that the system holds for other programs. They do not advertise, and can be used all the same. */
  held?(): readonly Advertisement[];
  /** Where its packets do not pass through gattkit, or not ours alone: listens to them. Throws `AdapterError`. */
  tap?(onPacket: PacketListener): Tap;
  /** As `Transport.connect`, to a device that this radio has seen. */
  connect(device: Advertisement, attempt: Attempt): Promise<Link>;
  /** Leaves nothing that keeps the process alive. */
  close(): void;
  /** Set by `close` where that takes time. It soon resolves, and then the adapter may be opened again. */
  readonly closed?: Promise<void> | undefined;
}

/** Passes on nothing until it is told what is ours. */
export interface Tap {
  /** One device's packets, until the function that it returns is called. */
  follow(id: string): () => void;
  /** Every device's advertisements. */
  survey(): void;
  close(): void;
}

export interface Attempt {
  /** Called at most once, if the link ends other than through `close`. */
  readonly onLost: (reason: string) => void;
  /** As for `Transport.connect`. */
  readonly onSetback?: ((what: string) => void) | undefined;
  /** Gives the attempt up. */
  readonly signal: AbortSignal;
  /** For any pairing on the link. */
  readonly agent: Agent;
}

export interface Bond {
  /** The device's identity address. */
  readonly id: string;
  readonly name: string | undefined;
}

/** The keys that are kept for devices. */
export interface Bonds {
  list(): Promise<readonly Bond[]>;
  /**
   * Pairs on a link that this radio has made to the device `id`, and keeps the keys. Rejects with `RefusedError` if
   * pairing fails. As with any call on a link, the caller keeps the deadline, and closes the link to give up.
   * `existed` says that a bond was kept as it was, and so that no passkey was tried.
   */
  make(id: string): Promise<Bond & { readonly existed?: boolean }>;
  forget(bond: Bond): Promise<void>;
}
