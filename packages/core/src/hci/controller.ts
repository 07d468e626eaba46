/** A Bluetooth controller, or the way to one. Every packet is whole, and starts with its H4 type byte. */
export interface HciController {
  /** Whether its devices end with this process, so that a bond with one must not outlast it. */
  readonly simulated?: boolean | undefined;
  /** Never calls `host` before it has returned. */
  open(host: HciHost): HciChannel;
}

export interface HciHost {
  receive(packet: Uint8Array): void;
  /** The controller has gone, other than through `close`. */
  lost(reason: string): void;
}

export interface HciChannel {
  send(packet: Uint8Array): void;
  close(): void;
  /** Where closing takes time: resolves once the controller may be opened again. */
  readonly closed?: Promise<void> | undefined;
}
