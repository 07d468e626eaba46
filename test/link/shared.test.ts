import { Device } from '@gattkit/core/client/device.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { findDevice } from '@gattkit/node-cli/radio/find.ts';
import { HciRadio } from '@gattkit/node-cli/radio/hci/radio.ts';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tappedController } from '../support/controller.ts';
import { hex, pattern } from '../support/hex.ts';

const READS = [0x1001, 0x1002, 0x1009, 0x2002, 0x2003, 0x2016, 0x202f, 0x2030];
const DISCONNECT = 0x0406;
const LINK = '06 00 12 00 00 00 90 01 00 00 00 00';

/** What Linux sends when it starts, and to connect to c0:00:00:00:00:02. */
const KERNELS = {
  4: {
    start: ['01 01 0c 08 90 e8 04 02 00 80 00 20', '01 01 20 08 1f 00 00 00 00 00 00 00'],
    connect: `01 0d 20 19 60 00 60 00 00 01 02 00 00 00 00 c0 00 ${LINK}`,
    family: [0x200b, 0x200c, 0x200d],
  },
  5: {
    start: ['01 01 0c 08 90 e8 04 02 00 80 00 20', '01 01 20 08 5f 1a 02 00 00 00 00 00', '01 3b 20 00'],
    connect: `01 43 20 1a 00 00 01 02 00 00 00 00 c0 01 60 00 60 00 ${LINK}`,
    family: [0x2041, 0x2042, 0x2043],
  },
};

describe.each([4, 5])('a Bluetooth %i controller that a kernel drives too', (bluetooth) => {
  const kernel = KERNELS[bluetooth];

  async function beside(options) {
    const ours = new SimulatedDevice(undefined, options);
    const theirs = new SimulatedDevice(undefined, { address: 'c0:00:00:00:00:02' });
    let host, answered;
    const channel = new VirtualController([ours, theirs], { bluetooth }).open({
      receive(packet) {
        host?.receive(packet);
        if (packet[1] === 0x0e || packet[1] === 0x0f) answered(packet);
      },
    });
    onTestFinished(() => channel.close());
    const asKernel = (packet) =>
      new Promise((resolve) => {
        answered = (event) => event[event[1] === 0x0e ? 4 : 5] === hex(packet)[1] && resolve();
        channel.send(hex(packet));
      });
    for (const packet of kernel.start) await asKernel(packet);
    const socket = tappedController({
      open(opener) {
        host = opener;
        return { send: (packet) => channel.send(packet), close: () => (host = undefined) };
      },
    });
    const radio = new HciRadio(socket, { name: 'hci0', shared: true, onPacket: () => undefined });
    onTestFinished(() => radio.close());
    await radio.started;
    const found = await findDevice(radio, ours.address, { timeout: Infinity, settleTime: 0 });
    const transport = { id: found.id, connect: (onLost, signal) => radio.connect(found, { onLost, signal }) };
    const connect = () => Device.connect(transport, { profile: ours.profile });
    return { ours, theirs, asKernel, connect, commands: socket.commands };
  }

  it("gets only reads and the kernel's own family of commands, and keeps the kernel's link", async () => {
    const { ours, theirs, asKernel, connect, commands } = await beside();
    const device = await connect();
    await asKernel(kernel.connect);
    await vi.waitUntil(() => theirs.connected, { timeout: 10_000 });
    await device.characteristic('scratch').write(pattern(300));
    await device.disconnect();
    expect(ours.characteristic('scratch').received).toEqual([pattern(300)]);
    expect([ours.connected, theirs.connected]).toEqual([false, true]);
    expect(new Set(commands.filter((opcode) => !READS.includes(opcode)))).toEqual(
      new Set([...kernel.family, DISCONNECT]),
    );
  });

  if (bluetooth === 5)
    it('speeds its own link up by commands on that link alone', async () => {
      const { ours, connect, commands } = await beside({ radio: { dataLength: 251, phy: '2M' } });
      await using device = await connect();
      const values = [1, 2, 3, 4].map((salt) => pattern(500, salt));
      for (const value of values) await device.characteristic('scratch').write(value);
      expect(ours.characteristic('scratch').received).toEqual(values);
      await vi.waitUntil(() => commands.includes(0x2032), { timeout: 10_000 });
      // LE Set Data Length and LE Set PHY, and neither of the defaults, which are the kernel's.
      expect(commands.filter((opcode) => ![...READS, ...kernel.family].includes(opcode))).toEqual([0x2022, 0x2032]);
    });

  it("does not cancel the kernel's attempt to connect", async () => {
    const { theirs, asKernel, connect } = await beside();
    theirs.peripheral.advertising = false;
    await asKernel(kernel.connect);
    await expect(connect()).rejects.toThrow('Command Disallowed');
    theirs.peripheral.advertising = true;
    await vi.waitUntil(() => theirs.connected, { timeout: 10_000 });
  });
});
