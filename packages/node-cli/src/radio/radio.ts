import type { Link } from '@gattkit/core/client/transport.ts';
import type { Observable } from 'rxjs';
import type { Advertisement } from './advertisement.ts';

/** An adapter that is open and ready. */
export interface Radio {
  /** Scans while anyone is subscribed, and repeats devices. Ends with `AdapterError` if the adapter is lost. */
  readonly advertisements$: Observable<Advertisement>;
  /** Why a scan may have seen nothing, if the adapter has said. */
  readonly scanTrouble?: string | undefined;
  /** False once the adapter has been lost. */
  readonly alive: boolean;
  /** As `Transport.connect`, to a device that this radio has seen. */
  connect(device: Advertisement, onLost: (reason: string) => void, signal: AbortSignal): Promise<Link>;
  /** Leaves nothing that keeps the process alive. */
  close(): void;
}
