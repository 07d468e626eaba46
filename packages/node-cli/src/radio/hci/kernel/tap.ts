import { AdapterError } from '@gattkit/core/errors.ts';
import type { PacketListener, Tap } from '../../radio.ts';
import { secretBlanker } from '../security/secrets.ts';
import { explain, type KernelLink, linksOf } from './adapters.ts';
import { monitor } from './monitor.ts';
import { OwnTraffic } from './own-traffic.ts';

/** Listens to an adapter that the kernel drives, and sends it nothing. Throws `AdapterError`. */
export function tapKernel(index: number, onPacket: PacketListener): Tap {
  try {
    const blank = { sent: secretBlanker(), received: secretBlanker() };
    const traffic = new OwnTraffic(
      () => linksUnlessGone(index),
      (packet, direction) => onPacket(blank[direction](packet), direction),
    );
    const listening = monitor(index, traffic.take, () => undefined);
    return {
      follow: (id) => traffic.follow(id),
      survey: () => void (traffic.surveying = true),
      close: () => listening[Symbol.dispose](),
    };
  } catch (error) {
    throw new AdapterError(
      `Cannot see the packets of hci${index} for --capture (in code, onPacket): ${explain(error)} Nothing else needs that.`,
    );
  }
}

function linksUnlessGone(index: number): KernelLink[] {
  try {
    return linksOf(index);
  } catch {
    return [];
  }
}
