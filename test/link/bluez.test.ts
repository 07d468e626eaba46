// What is particular to the way through bluetoothd. The contract suite has what every radio promises.

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { parseProfile, u8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { connect, scan } from '@gattkit/node-cli/index.ts';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { inTerminal, tmux } from '../cli/terminal.ts';
import { contractProfile } from '../contract/profile.ts';
import { daemon, desktop } from '../support/bluez/desktop.ts';
import { gattkit, jsonLines, ROOT, start } from '../support/command.ts';
import { failureOf, listen, nextEvent } from '../support/events.ts';
import { hex, pattern } from '../support/hex.ts';

const firstSeen = () => firstValueFrom(scan({ adapter: 'system' }));

describe.skipIf(!daemon)('through bluetoothd', () => {
  describe('adapters', () => {
    it('takes the first that is on, and doctor checks that one', async () => {
      const { open, env } = await desktop({ powered: [false, true], adapter: 1 });
      await using device = await open();
      expect(await device.characteristic('low').read()).toEqual(hex('a1'));
      await expect(open({ adapter: 'hci0' })).rejects.toThrow(/hci0 through bluetoothd: it is switched off/);
      await expect(open({ adapter: 'hci2' })).rejects.toThrow(/has no adapter hci2/);
      expect(await gattkit(['doctor'], { env })).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('hci1 through'),
      });
    });

    it.each([
      ['bluetoothd has stopped', (bluez) => bluez.quit()],
      ['switched off', (bluez) => bluez.adapters[0].power(false)],
    ])('ends the link and the scan, and says: %s', async (reason, fail) => {
      const { bluez, open } = await desktop();
      await using device = await open();
      const stream = await listen(device.characteristic('status'));
      const scanning = failureOf(scan({ adapter: 'system' }).forEach(() => undefined));
      await vi.waitUntil(() => bluez.adapters[0].scanners.size > 0, { timeout: 30_000 });
      await fail(bluez);
      expect(await stream.ended).toMatchObject({ code: 'disconnected', message: expect.stringContaining(reason) });
      expect(await scanning).toMatchObject({ code: 'no-adapter', message: expect.stringContaining(reason) });
    });

    it('says what a capture needs before it connects', async () => {
      const { bluez, open } = await desktop({ powered: [false, false, false, false, true], adapter: 4 });
      await expect(open({ onPacket: () => undefined })).rejects.toThrow(/Cannot see the packets of hci4/);
      expect(bluez.calls).not.toContain('Connect');
    });
  });

  describe('other programs', () => {
    it('uses their link, though the device does not advertise, and leaves it without our subscriptions', async () => {
      const { simulated, object, connectElsewhere, writes } = await desktop();
      await connectElsewhere();
      const device = await connect('Contract', { adapter: 'system', profile: contractProfile });
      await listen(device.characteristic('status'));
      await device.characteristic('data').write(hex('07'), { response: false });
      await device.disconnect();
      expect(writes()).toEqual(['data 07']);
      await expect.poll(() => simulated.characteristic('status').subscribed).toBe(false);
      expect([simulated.connected, object.get('Connected')]).toEqual([true, true]);
    });

    it('joins a link that one of them is still making, and leaves it', async () => {
      const { bluez, simulated, object, open } = await desktop({ stalls: true });
      object.heard();
      object.set('RSSI', undefined);
      void object.connect();
      const opening = open();
      await vi.waitUntil(() => bluez.calls.includes('Connect'), { timeout: 30_000 });
      object.accept();
      await (await opening).disconnect();
      expect(simulated.connected).toBe(true);
    });

    it('doubles no notification of one that has subscribed, and takes over when it leaves', async () => {
      const { simulated, open, connectElsewhere } = await desktop();
      await connectElsewhere();
      await using other = await open({ adapter: 'hci0' });
      await using device = await open();
      const theirs = await listen(other.characteristic('status').as(u8));
      const ours = await listen(device.characteristic('status').as(u8));
      const firmware = simulated.characteristic('status').as(u8);
      for (const value of [1, 2]) firmware.notify(value);
      expect(await theirs.take(2)).toEqual([1, 2]);
      firmware.onSubscribe(() => firmware.notify(3));
      await other.disconnect();
      expect(await ours.take(3)).toEqual([1, 2, 3]);
    });

    it('takes no reply for the next request, though it comes twice since one of them subscribed after us', async () => {
      const { simulated, object, open } = await desktop();
      await using device = await open();
      const [data, reply] = ['data', 'status'].map((name) => device.characteristic(name).as(u8));
      simulated.characteristic('data').onWrite((bytes) => {
        simulated.after(5, () => simulated.characteristic('status').notify(bytes));
      });
      await listen(reply);
      object.subscribeAll('other');
      const answers = [];
      for (const value of [1, 2, 3]) answers.push(await data.request(value, { reply }));
      expect(answers).toEqual([1, 2, 3]);
    });

    it('lets their scan go on, and finds what it has heard', async () => {
      const { bluez, object, env } = await desktop();
      bluez.adapters[0].scan('other');
      object.heard();
      expect(await firstSeen()).toMatchObject({ name: 'Contract', rssi: -50, id: object.address.toLowerCase() });
      expect(await gattkit(['read', 'Contract', 'fff2'], { env })).toMatchObject({ code: 0 });
      await bluez.catchUp();
      expect([...bluez.adapters[0].scanners]).toEqual(['other']);
    });

    it.each([false, true])('does not list a remembered device that has gone (another scan: %s)', async (scanning) => {
      const { bluez, object, connectElsewhere } = await desktop();
      if (scanning) bluez.adapters[0].scan('other');
      await connectElsewhere();
      await object.disconnect();
      object.inRange = false;
      bluez.add(new SimulatedDevice());
      expect(await firstSeen()).toMatchObject({ name: 'gattkit-demo' });
    });

    it('does not pass off as a refusal that one of them is writing', async () => {
      const { simulated, open, connectElsewhere } = await desktop();
      await connectElsewhere();
      // Each name for the adapter has a connection to the bus of its own, as another program would.
      await using other = await open({ adapter: 'hci0' });
      await using device = await open();
      simulated.addFault({ do: 'ignore', on: 'write' });
      const arrived = nextEvent(simulated, 'write');
      void failureOf(other.characteristic('data').write(hex('01')));
      await arrived;
      await expect(device.characteristic('data').write(hex('02'))).rejects.toMatchObject({
        code: 'no-adapter',
        message: expect.stringMatching(/^bluetoothd refused the call by itself.*Another program/),
      });
    });
  });

  describe('connecting', () => {
    it('tries again when the link was never established, and for nothing else', async () => {
      const failures = ['le-connection-abort-by-local', 'br-connection-canceled', 'br-connection-unknown'];
      const { open } = await desktop({ failures });
      await expect(open()).rejects.toThrow(/Bluetooth Classic device; --adapter direct:hci0/);
      expect(failures).toEqual([]);
    });

    it('tries three times when the link ends before the device has been discovered', async () => {
      const fading = Array(5).fill(true);
      const { open } = await desktop({ fading });
      await expect(open()).rejects.toThrow(/the link was lost while connecting/);
      await using device = await open();
      expect([fading, await device.characteristic('low').read()]).toEqual([[], hex('a1')]);
    });

    it('suspects a lost key when each link to a paired device ends at once', async () => {
      const { object, open } = await desktop({ failures: Array(3).fill('br-connection-canceled') });
      object.heard();
      object.set('RSSI', undefined);
      object.set('Paired', true);
      await expect(open()).rejects.toThrow(/If it has lost its key, run "gattkit unpair/);
    });

    it('ends its link when the terminal is closed, or the program throws', async () => {
      const { simulated, object, env } = await desktop();
      const command = start(['watch', object.address, 'fff2'], { env });
      await vi.waitUntil(() => simulated.characteristic('status').subscribed, { timeout: 30_000 });
      command.child.kill('SIGHUP');
      await command.exited;
      expect(simulated.connected).toBe(false);

      const program = `await (await import('gattkit/node')).connect('${object.address}'); throw new Error('Oops');`;
      const options = { cwd: ROOT, env: { ...process.env, ...env } };
      const thrown = promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], options);
      await expect(thrown).rejects.toMatchObject({ stderr: expect.stringContaining('Error: Oops') });
      await expect.poll(() => simulated.connected, { timeout: 30_000 }).toBe(false);
    });

    it('gives up an attempt that stalls, at its deadline or on Ctrl-C', async () => {
      const { object, open, env } = await desktop({ stalls: true });
      const command = start(['read', object.address, 'fff2'], { env });
      await vi.waitUntil(() => object.connecting, { timeout: 30_000 });
      command.child.kill('SIGINT');
      expect(await command.exited).toMatchObject({ code: 130 });
      expect(object.connecting).toBe(false);
      await expect(open({ timeout: 1500 })).rejects.toThrow(/Timed out after 1.5s while connecting/);
      await expect.poll(() => object.connecting).toBe(false);
    });

    it('exits only when the link has ended, so that the next command has one of its own', async () => {
      const { simulated, object, env } = await desktop({ hangUp: 500 });
      expect(await gattkit(['write', 'Contract', 'fff1', 'u32:7'], { env })).toMatchObject({ code: 0 });
      expect([simulated.connected, object.get('Address')]).toEqual([false, undefined]);
    });

    it('opens the bus once, and closes what it opens beside a radio that is in use', async () => {
      const { bluez, open } = await desktop();
      const [came, left] = [new Set(), new Set()];
      bluez.arrivals.add((name) => came.add(name));
      bluez.departures.add((name) => left.add(name));
      const device = await open();
      expect(came.size).toBe(1);
      bluez.add(new SimulatedDevice());
      await firstSeen();
      await device.disconnect();
      await expect.poll(() => left).toEqual(came);
    });

    it.each([
      ['Trusted', true],
      ['Paired', true],
      ['Blocked', true],
      ['Alias', 'Left pump'],
    ])('has bluetoothd keep a device whose %s somebody has set', async (property, value) => {
      const { object, open, connectElsewhere } = await desktop();
      await connectElsewhere();
      await object.disconnect();
      object.set(property, value);
      await (await open()).disconnect();
      expect([object.get(property), object.get('Connected')]).toEqual([value, false]);
    });
  });

  describe('what it hides', () => {
    it('names the services that it keeps for itself', async () => {
      const { open, object, env } = await desktop();
      await using device = await open();
      await expect(device.characteristic('device-name').read()).rejects.toThrow(
        /keeps the service generic-access.*direct:hci0/,
      );
      expect((await gattkit(['inspect', object.address], { env })).stderr).toMatch(/keeps the service generic-access/);
    });

    it("does not pass off its guard on 0x2902 as the device's refusal", async () => {
      await using device = await (await desktop()).open();
      await expect(device.characteristic('status').descriptor('2902').write(hex('01 00'))).rejects.toMatchObject({
        code: 'invalid-usage',
      });
    });

    it('knows the MTU of a device that it has kept, which it does not announce', async () => {
      const { object, open, connectElsewhere } = await desktop();
      await connectElsewhere();
      await object.disconnect();
      object.set('Paired', true);
      await using device = await open();
      expect(device.mtu).toBe(247);
    });

    it('does not let it send a signed write with no signature, which the device would drop', async () => {
      const properties = '[writeWithoutResponse, authenticatedSignedWrites]';
      const profile = parseProfile(
        `{ name: Lamp, services: [{ uuid: fff0, characteristics: [{ uuid: fff1, properties: ${properties} }] }] }`,
      );
      const { simulated, object, open } = await desktop({ profile });
      await using device = await open();
      await expect(device.characteristic('fff1').write(hex('01'))).rejects.toThrow(/signed.*gattkit pair.*direct:hci0/);
      object.set('Paired', true);
      // A round trip, by whose end that news has come.
      await failureOf(device.characteristic('fff1').read({ force: true }));
      await device.characteristic('fff1').write(hex('02'));
      await device.flush();
      expect(simulated.writes).toMatchObject([{ bytes: hex('02') }]);
    });

    it('cancels a long write that the device echoes wrongly', async () => {
      const { simulated, open, writes } = await desktop();
      await using device = await open();
      simulated.addFault({ do: 'corrupt', on: 'prepare', nth: 2 });
      await expect(device.characteristic('data').write(pattern(400))).rejects.toMatchObject({ code: 'protocol' });
      expect(writes()).toEqual([]);
    });

    it('tells notifications from a read that they cross, even with the same value', async () => {
      const { simulated, open } = await desktop();
      await using device = await open();
      const [status, firmware] = [device, simulated].map((side) => side.characteristic('status').as(u8));
      const stream = await listen(status);
      firmware.onRead(async () => {
        for (const value of [1, 7]) firmware.notify(value);
        // They arrive though the read has not been answered.
        await stream.take(2);
        return 7;
      });
      expect(await status.read()).toBe(7);
      firmware.notify(9);
      expect(await stream.take(3)).toEqual([1, 7, 9]);
    });

    it('does not vouch for a write without response when the link ends before anything shows it gone', async () => {
      const { simulated, open } = await desktop();
      await using device = await open();
      simulated.addFault({ do: 'drop', on: 'write' });
      await device.characteristic('data').write(hex('01'), { response: false });
      await expect(device.flush()).rejects.toMatchObject({ code: 'disconnected', outcome: 'unknown' });
    });

    it.each(['[writeWithoutResponse]', '[read, writeWithoutResponse]'])(
      'flushes a device that has only %s',
      async (properties) => {
        const profile = parseProfile(
          `{ name: Lamp, services: [{ uuid: fff0, characteristics: [{ uuid: fff1, properties: ${properties} }] }] }`,
        );
        const { simulated, open } = await desktop({ profile });
        await using device = await open();
        for (let count = 0; count < 40; count++) await device.characteristic('fff1').as(u8).write(count);
        await device.flush();
        expect(simulated.writes).toHaveLength(40);
      },
    );
  });

  describe('pairing', () => {
    const PASSKEY = { method: 'RequestPasskey', number: 4321 };

    async function locked(pairing) {
      const setting = await desktop({ pairing });
      setting.simulated.addFault({ do: 'refuse', on: 'write', code: 0x05, nth: 1 });
      return setting;
    }

    it.each([
      [{ method: 'RequestAuthorization' }, undefined, 'NoInputNoOutput'],
      [PASSKEY, '004321', 'KeyboardOnly'],
    ])('answers %o before the desktop’s agent, and then makes way for it', async (pairing, passkey, capability) => {
      const { bluez, open } = await locked(pairing);
      const { registered } = bluez.agents;
      registered.push({ sender: 'desktop', capability: 'DisplayYesNo' });
      await using device = await open({ passkey });
      await device.characteristic('data').write(hex('07'));
      expect(registered.map((agent) => agent.capability)).toEqual([capability, 'DisplayYesNo']);
      await expect.poll(() => registered, { timeout: 30_000 }).toMatchObject([{ sender: 'desktop' }]);
    });

    it('uses a passkey before a write without response, which the device could only drop', async () => {
      const { object, open, writes } = await desktop({ pairing: PASSKEY });
      const send = async (passkey) => {
        await using device = await open({ passkey });
        await device.characteristic('data').write(hex('07'), { response: false });
      };
      await expect(send(1)).rejects.toThrow(/pairing failed/);
      expect(writes()).toEqual([]);
      await send(4321);
      expect([object.get('Paired'), writes()]).toEqual([true, ['data 07']]);
    });

    it('answers for no other device', async () => {
      const { bluez, simulated, open } = await desktop();
      await using device = await open({ passkey: 4321 });
      let answers;
      simulated.characteristic('data').onWrite(async () => {
        const ask = (method) => failureOf(bluez.agents.ask(method, '/org/bluez/hci0/dev_11_22_33_44_55_66'));
        answers = [await ask('RequestPasskey'), await ask('RequestAuthorization')];
      });
      await device.characteristic('data').write(hex('07'));
      expect(answers).toMatchObject([{ type: 'org.bluez.Error.Rejected' }, { type: 'org.bluez.Error.Rejected' }]);
    });

    it('says that it failed, and shows the passkey nowhere', async () => {
      const { object, env } = await locked(PASSKEY);
      const { code, stdout, stderr } = await gattkit(
        ['write', object.address, 'fff1', 'u8:1', '--passkey', '987654', '--verbose'],
        { env },
      );
      expect([code, stderr]).toEqual([5, expect.stringMatching(/pairing failed.*--passkey.*direct:hci0/)]);
      expect(stdout + stderr).not.toContain('987654');
    });

    it('says that it may be why a link has ended, where nobody was asked anything', async () => {
      await using device = await (await locked(undefined)).open();
      await expect(device.characteristic('data').write(hex('07'))).rejects.toThrow(/may be a demand for pairing/);
    });

    it('says that it hides which security a paired device still wants', async () => {
      const { simulated, open } = await desktop({ pairing: { method: 'RequestAuthorization' } });
      await using device = await open();
      simulated.addFault({ do: 'refuse', on: 'write', code: 0x0f });
      await expect(device.characteristic('data').write(hex('07'))).rejects.toMatchObject({
        code: 'refused',
        attCode: undefined,
        message: expect.stringMatching(/does not tell which.*direct:hci0/),
      });
    });

    it('makes a bond with pair, and forgets it with unpair though the device has gone', async () => {
      const { object, env } = await desktop({ pairing: PASSKEY });
      const run = (...args) => gattkit(args, { env });
      expect(await run('pair', 'Contract', '--passkey', '1')).toMatchObject({
        code: 4,
        stderr: expect.stringContaining('Could not pair with Contract'),
      });
      const paired = await run('pair', 'Contract', '--passkey', '4321', '--json');
      expect(jsonLines(paired.stdout)).toEqual([{ id: object.address.toLowerCase(), name: 'Contract', paired: true }]);
      expect(object.get('Paired')).toBe(true);
      object.inRange = false;
      expect(await run('unpair', 'Other')).toMatchObject({
        code: 3,
        stderr: expect.stringContaining('Paired are: Contract'),
      });
      expect(await run('unpair', 'contract')).toMatchObject({ code: 0 });
      expect(object.get('Paired')).toBeUndefined();
    });

    it.skipIf(!tmux)('asks a person to compare, and waits for longer than the deadline', async () => {
      const { object, env, simulated } = await locked({ method: 'RequestConfirmation', number: 90210 });
      const terminal = inTerminal(['write', object.address, 'fff1', 'u8:1', '--timeout', '3s'], { env });
      await terminal.shows(/Does it show 090210\? \[y\/N\]/);
      await new Promise((resolve) => setTimeout(resolve, 3200));
      terminal.keys('y', 'Enter');
      await terminal.shows(/fff1 ← 01.*exit 0\s+restored/s);
      expect(simulated.characteristic('command').value).toEqual(hex('01'));
    });
  });
});
