import type { Observable } from 'rxjs';
import type { Property } from '../att/properties.ts';
import type { Uuid } from '../att/uuid.ts';

/**
 * The way to one device. A transport moves bytes and reports refusals, and does no more: the client checks values,
 * keeps deadlines, and never has two calls under way on a link. So a call may stay pending for ever once the device
 * has fallen silent or the link is gone.
 */
export interface Transport {
  /** An address, or the platform's id where it hides addresses. */
  readonly id: string;
  readonly name: string | undefined;
  /**
   * Calls `onLost` at most once, if the link ends other than through `close`. Gives up when `signal` fires.
   * `onSetback` is told, in a sentence, why it is trying again, which explains a deadline that then passes.
   */
  connect(onLost: (reason: string) => void, signal: AbortSignal, onSetback?: (what: string) => void): Promise<Link>;
}

export interface Link {
  /** `undefined` where the platform does not tell. */
  readonly mtu: number | undefined;
  /** Set where a refused write or subscription resolves like one that was taken. */
  readonly hidesRefusals?: boolean;
  /**
   * Whether the link is pairing, each time that this changes. That may wait for a person, so deadlines stand still
   * meanwhile, and the transport bounds it itself.
   */
  readonly pairing$?: Observable<boolean>;
  /** Fires as soon as the platform tells that the device's services have changed. The client then discovers again. */
  readonly changes$?: Observable<ServiceChange>;
  /**
   * Every service and characteristic as they are now, in the device's order, those that share a UUID included. To give
   * the same object as the last time says that the characteristic is still in the same place.
   */
  discover(): Promise<readonly RemoteService[]>;
  /** As `discover`, for the primary services with these UUIDs, twins included. Only where that takes less time. */
  discoverOnly?(uuids: readonly Uuid[]): Promise<readonly RemoteService[]>;
  /**
   * Where discovery may answer from what an earlier run found: whether that holds for this characteristic, or with none,
   * for the whole device. If it may not, discovery asks the device from here on.
   */
  confirm?(characteristic?: RemoteCharacteristic): Promise<boolean>;
  /** A sentence on the services that the platform leaves out of `discover`, if it leaves any out. */
  omissions?(): string | undefined;
  /** Resolves when all that the device has sent so far has arrived, where a harmless request can show that. */
  catchUp?(): Promise<void>;
  /** Resolves when all writes without response have left the host, and rejects if some may never. Always settles. */
  flush(): Promise<void>;
  /** Always resolves. */
  close(): Promise<void>;
}

/** A platform that tells no more than that there was a change gives `{ affects: () => true, crossed: true }`. */
export interface ServiceChange {
  /** Whether it may have moved, gone or lost its subscription. The client leaves it alone until it has discovered. */
  affects(characteristic: RemoteCharacteristic): boolean;
  /** Whether a call that is under way may have met the change, so that its answer could be another attribute's. */
  readonly crossed: boolean;
}

/**
 * Whoever waits for a call. It gives up at its deadline, or when a change affects the characteristic. A transport then
 * starts nothing more that changes the device. It rejects with `AbortError` only if the call has had no effect.
 */
export interface Caller {
  readonly abandoned: boolean;
}

/** A refusal rejects with `RefusedError`. Results are fresh arrays, and arguments are never changed. */
export interface RemoteAttribute {
  readonly uuid: Uuid;
  /** Where the platform tells. */
  readonly handle?: number | undefined;
  /** The whole value, however long. */
  read(caller: Caller): Promise<Uint8Array>;
  /** The whole value or none of it. Resolves when the device has acknowledged. */
  write(bytes: Uint8Array, caller: Caller): Promise<void>;
}

export interface RemoteCharacteristic extends RemoteAttribute {
  readonly properties: readonly Property[];
  /** Resolves when there is room for the next one. */
  writeWithoutResponse(bytes: Uint8Array, caller: Caller): Promise<void>;
  /** Notifications, or else indications. `listener` also gets those that come before the acknowledgement. */
  subscribe(listener: (bytes: Uint8Array) => void, caller: Caller): Promise<void>;
  unsubscribe(caller: Caller): Promise<void>;
  descriptors(): Promise<readonly RemoteAttribute[]>;
}

export interface RemoteService {
  readonly uuid: Uuid;
  /** Set where it is only included by another. */
  readonly secondary?: boolean;
  readonly characteristics: readonly RemoteCharacteristic[];
}
