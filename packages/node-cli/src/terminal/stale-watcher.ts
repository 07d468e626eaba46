import { type StaleTail, StaleTailDetector } from '@gattkit/core/audit/stale-tail.ts';
import type { DeviceEvent } from '@gattkit/firmware-sim/index.ts';

/** Follows one simulated device's events, and returns the evidence at each write that looks stale so far. */
export function staleTailWatcher(): (event: DeviceEvent) => StaleTail | undefined {
  const connections = new Map<number, Map<string, StaleTailDetector>>();
  return (event) => {
    if (event.type === 'connected') connections.set(event.connection, new Map());
    if (event.type === 'disconnected') connections.delete(event.connection);
    if (event.type !== 'write' || event.framing) return undefined;
    const detectors = connections.get(event.connection);
    const detector = detectors?.get(event.characteristic) ?? new StaleTailDetector();
    detectors?.set(event.characteristic, detector);
    return detector.add(event);
  };
}
