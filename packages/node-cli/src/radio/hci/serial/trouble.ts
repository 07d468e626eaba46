import type { SerialSettings } from './settings.ts';

// Each completes "Cannot use the port: ".

export const UNPLUGGED = 'it was unplugged.';
export const NOT_A_PORT = 'it is not a serial port.';

/** serialport gives only the system's text. On Windows, "Access denied" is what a port in use gives. */
export function whyNotOpened({ message }: Error, { baudRate }: SerialSettings): string {
  if (/no such (file|device)|file not found/i.test(message))
    return 'there is no such port. Is the dongle plugged in? "gattkit doctor" lists the likely ports.';
  if (/cannot lock|resource busy|access denied/i.test(message))
    return 'another program has it open. Close that one, which may be a serial terminal or another gattkit.';
  if (/permission denied|not permitted/i.test(message))
    return 'you lack the permission. Join the group that owns it, as with "sudo usermod -aG dialout $USER", and log in again.';
  if (/is a directory|inappropriate ioctl/i.test(message)) return NOT_A_PORT;
  if (/baud rate|IOSSIOSPEED/.test(message))
    return `it does not take ${baudRate} baud. Give another rate with ?baud=N.`;
  return `${message.replace(/^Error:? /, '')}.`;
}

export function whyNoAnswer(heard: boolean, { baudRate, rtscts }: SerialSettings): string {
  const settings = `${baudRate} baud ${rtscts ? 'with' : 'without'} RTS/CTS`;
  return (
    `${heard ? 'what it sends is not HCI' : 'it is silent'} at ${settings}. Does it run HCI UART firmware? ` +
    'If that has other settings, add them to the adapter, as in ?baud=115200&flow=none.'
  );
}

export function whyOutOfStep({ rtscts }: SerialSettings): string {
  return `its packets fell out of step, as when it restarts or bytes are lost${rtscts ? '' : ' for want of flow control'}.`;
}
