import { chmodSync, readFileSync } from 'node:fs';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { connect, scan } from '@gattkit/node-cli/index.ts';
import { loadSerialPort } from '@gattkit/node-cli/radio/hci/serial/ports.ts';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { gattkit, scratchFile } from '../support/command.ts';
import { dongle, hasPseudoTerminals, pseudoTerminal } from '../support/dongle.ts';
import { failureOf, listen } from '../support/events.ts';
import { hex, toHex } from '../support/hex.ts';

const NOBODY = 65534;

async function expectUnusable(adapter, cause) {
  const error = await failureOf(connect('any', { adapter }));
  expect(error).toMatchObject({ code: 'no-adapter', message: expect.stringContaining(`${adapter}: ${cause}`) });
}

describe.runIf(hasPseudoTerminals)('a dongle', () => {
  it('takes 4, 8 and 4 bytes from the built command, which then exits', async () => {
    const simulated = new SimulatedDevice();
    const adapter = `${dongle([simulated]).adapter}?baud=115200&flow=none`;
    const input = 'u32:1\nu64:2\nu32:3\n';
    const result = await gattkit(['write', simulated.address, 'command', '--stdin', '--adapter', adapter], { input });
    expect(result).toMatchObject({ code: 0, stderr: '' });
    expect(simulated.writes.map(({ bytes }) => toHex(bytes))).toEqual([
      '01 00 00 00',
      '02 00 00 00 00 00 00 00',
      '03 00 00 00',
    ]);
    expect(simulated.connected).toBe(false);
  });

  it('is reached though it misses the first Reset, and sends a boot message and half a packet', async () => {
    const simulated = new SimulatedDevice();
    const boot = [Buffer.concat([Buffer.from('*** Booting ***\r\n'), hex('02 40 20 1b 00 17 00 04')])];
    await using device = await connect(simulated.address, { adapter: dongle([simulated], { boot }).adapter });
    expect(await device.characteristic('battery-level').read()).toEqual(hex('57'));
  });

  it.each([
    ['is unplugged', (port) => port.unplug(), 'it was unplugged'],
    ['restarts', (port) => port.write(Buffer.from('*** Booting ***')), 'its packets fell out of step'],
  ])('ends its links, and is named as the cause, when it %s', async (_, upset, cause) => {
    const simulated = new SimulatedDevice();
    const port = dongle([simulated]);
    await using device = await connect(simulated.address, { adapter: port.adapter });
    const stream = await listen(device.characteristic('status'));
    upset(port);
    expect(await stream.ended).toMatchObject({ code: 'disconnected', message: expect.stringContaining(cause) });
  });
});

it.runIf(hasPseudoTerminals)('notices a dongle that is unplugged while its bytes are being read', async () => {
  const port = dongle([new SimulatedDevice()]);
  const scanning = scan({ adapter: port.adapter }).forEach(() => port.unplug());
  await expect(scanning).rejects.toThrow('it was unplugged');
});

describe.runIf(hasPseudoTerminals)('a port that cannot be used', () => {
  it('is named as missing', () => expectUnusable(`serial:${scratchFile('a', '')}.none`, 'there is no such port'));

  it('is left as it was if it is a file', async () => {
    const file = scratchFile('notes.txt', 'my own words');
    await expectUnusable(`serial:${file}`, 'it is not a serial port');
    expect(readFileSync(file, 'utf8')).toBe('my own words');
  });

  it('is named as busy', async () => {
    const { path, adapter } = pseudoTerminal();
    const other = await loadSerialPort().binding.open({ path, baudRate: 9600 });
    onTestFinished(() => other.close());
    await expectUnusable(adapter, 'another program has it open');
  });

  it('is named as forbidden', async () => {
    const { path, adapter } = pseudoTerminal();
    loadSerialPort();
    chmodSync(path, 0);
    // Root may open anything.
    if (process.getuid() === 0) process.seteuid(NOBODY);
    await expectUnusable(adapter, 'you lack the permission').finally(() => process.seteuid(process.getuid()));
  });

  it.each([
    ['silent', '', 'it is silent at 1000000 baud with RTS/CTS'],
    ['at another rate', 'f8 80 00 fe', 'what it sends is not HCI at 1000000 baud'],
  ])('is named as %s', async (_, reply, cause) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const port = pseudoTerminal(() => {
      port.write(hex(reply));
      vi.advanceTimersToNextTimer();
    });
    await expectUnusable(port.adapter, cause);
  });
});
