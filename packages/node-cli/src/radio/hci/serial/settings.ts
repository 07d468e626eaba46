import { UsageError } from '@gattkit/core/errors.ts';
import { didYouMean } from '@gattkit/core/suggest.ts';

const EXAMPLES = 'such as serial:/dev/ttyACM0 or serial:COM5?baud=115200&flow=none';

export interface SerialSettings {
  readonly path: string;
  readonly baudRate: number;
  readonly rtscts: boolean;
}

/** `serial:PATH?baud=N&flow=rtscts|none`. The defaults are those of Zephyr's HCI UART firmware. */
export function parseSerial(text: string): SerialSettings {
  // The last question mark, since a Windows path may start with \\?\.
  const [, path = '', query = ''] = /^serial:(?:\/\/)?(.*?)(?:\?([^?\\]*))?$/is.exec(text) ?? [];
  if (path === '') throw new UsageError(`"${text}" names no port. Give one, ${EXAMPLES}.`);
  const { baud = '1000000', flow = 'rtscts', ...others } = Object.fromEntries(new URLSearchParams(query.toLowerCase()));
  const [other] = Object.keys(others);
  if (other !== undefined)
    throw new UsageError(`A serial port takes baud and flow, not "${other}".${didYouMean(other, ['baud', 'flow'])}`);
  if (!/^[1-9]\d{2,7}$/.test(baud)) throw new UsageError(`"${baud}" is not a baud rate, such as 115200 or 1000000.`);
  if (flow !== 'rtscts' && flow !== 'none')
    throw new UsageError(`A serial port's flow is rtscts or none, not "${flow}".`);
  return { path, baudRate: Number(baud), rtscts: flow === 'rtscts' };
}
