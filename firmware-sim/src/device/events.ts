import type { Uuid } from '@gattkit/core/att/uuid.ts';

/** A write as it reached the device, whatever the firmware then did with it. */
export interface ReceivedWrite {
  /** Its name, or else its UUID. */
  readonly characteristic: string;
  readonly uuid: Uuid;
  readonly bytes: Uint8Array;
  /** A `command` is a write without response, and a `long` one came in parts. */
  readonly kind: 'request' | 'command' | 'long';
}

/** `connection` counts from 1, and tells apart clients that are connected at once. */
export type DeviceEvent =
  | { readonly type: 'connected' | 'disconnected'; readonly connection: number }
  /** In a stream, each packet is one. */
  | ({ readonly type: 'write'; readonly connection: number; readonly framing?: 'stream' } & ReceivedWrite)
  | { readonly type: 'refused'; readonly characteristic: string; readonly attCode: number }
  /** A handler threw. The client is told Unlikely Error (0x0E). */
  | { readonly type: 'crashed'; readonly characteristic: string; readonly error: unknown };
