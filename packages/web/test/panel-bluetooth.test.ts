import { parseProfile, u8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { adapterFor, gattkit, scratchFile } from '@gattkit/test/support/command.ts';
import { hex, pattern, toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { answerChooser, hasBrowser } from './support/browser.ts';
import { eventually, usePanel } from './support/panel.ts';

const PUMP = `
name: Pump
services:
  - uuid: 7e570000-0000-4000-8000-00000000da7a
    characteristics:
      - { name: speed, uuid: aa01, properties: [read, write], type: u16, value: 1200 }
`;

const received = (simulated) => simulated.writes.map(({ bytes }) => toHex(bytes));

describe.skipIf(!hasBrowser)('the panel, over Web Bluetooth', () => {
  const open = usePanel();

  async function connected(simulated = new SimulatedDevice(), options = {}) {
    const panel = await open(options);
    await panel.inRange(simulated)();
    return { ...panel, simulated };
  }

  async function sendCommand({ page, type, click }, width, value) {
    await page.getByRole('radio', { name: width }).check();
    await type('value', value);
    await click('Send');
  }

  it('sends 4, 8 and 4 bytes, shows each reply, and exports them as a scenario that sends the same', async () => {
    const panel = await connected();
    await panel.choose('Wait for a reply', 'fff2');
    const sequence = [
      ['u32', '0x11223344', '44 33 22 11', 4],
      ['u64', '0x0102030405060708', '08 07 06 05 04 03 02 01', 8],
      ['u32', '0xAABBCCDD', 'dd cc bb aa', 4],
    ];
    for (const [width, value, bytes, length] of sequence) {
      await sendCommand(panel, width, value);
      await panel.see(`The device took ${length} bytes. Reply on status: ${length}`);
      expect(await panel.preview()).toBe(`${bytes} (${length} bytes)`);
    }
    expect(received(panel.simulated)).toEqual(sequence.map(([, , bytes]) => bytes));
    expect(await panel.page.getByText('Simulated', { exact: true }).count()).toBe(0);

    const scenario = await panel.download('Scenario');
    const board = new SimulatedDevice();
    const run = await gattkit(['test', scratchFile('writes.yaml', scenario), ...(await adapterFor(board))]);
    expect(run).toMatchObject({ code: 0 });
    expect(received(board)).toEqual(received(panel.simulated));

    await panel.pick('Open…', 'writes.yaml', scenario);
    await panel.click('Run');
    await panel.see('Every step passed.');
    expect(received(panel.simulated).slice(3)).toEqual(received(board));
  });

  it('shows a refusal, in the form and in the log', async () => {
    const panel = await connected();
    panel.simulated.addFault({ do: 'refuse', on: 'write', code: 0x80 });
    await sendCommand(panel, 'u16', '7');
    await panel.page.getByRole('status').getByText('refused 2 bytes on command (fff1): the browser hides').waitFor();
    await panel.page.getByRole('cell', { name: 'refused', exact: true }).waitFor();
    expect(received(panel.simulated)).toEqual(['07 00']);
  });

  it('tells of a drop in mid-write, and reconnects in one click, with its subscriptions and no repeat', async () => {
    const panel = await connected();
    const battery = panel.simulated.characteristic('battery-level').as(u8);
    await panel.select('Battery Level');
    await panel.click('Subscribe');
    await eventually(() => battery.subscribed).toBe(true);
    battery.notify(64);
    await panel.see('64 %');

    await panel.select('command');
    panel.simulated.addFault({ do: 'drop', on: 'write', nth: 1 });
    await sendCommand(panel, 'u32', '1');
    await panel.see('The outcome is unknown');
    await panel.page.getByRole('alert').getByText('The link was lost.').waitFor();
    expect(await panel.button('Send').isDisabled()).toBe(true);

    await panel.click('Reconnect');
    await eventually(() => battery.subscribed).toBe(true);
    battery.notify(63);
    await panel.see('63 %');
    await sendCommand(panel, 'u32', '2');
    await panel.see('The device took 4 bytes.');
    expect(received(panel.simulated)).toEqual(['01 00 00 00', '02 00 00 00']);
  });

  it('holds back more than 20 bytes without response, explains why, and sends them if told to', async () => {
    const panel = await connected();
    await panel.select('scratch');
    await panel.choose('Kind of write', 'Without response');
    await panel.type('field 1', toHex(pattern(21)));
    await panel.see('does not tell the MTU');
    expect(await panel.button('Send').isDisabled()).toBe(true);
    await panel.page.getByLabel('Send it anyway').check();
    await panel.click('Send');
    await eventually(() => panel.simulated.writes).toMatchObject([{ kind: 'command', bytes: pattern(21) }]);
  });

  it('explains why no service is visible, and finds it once its UUID is given', async () => {
    const simulated = new SimulatedDevice(parseProfile(PUMP));
    const panel = await open();
    const connect = panel.inRange(simulated);
    await connect();
    await panel.see('No service is visible');
    await panel.type('Extra service UUIDs', '7E570000-0000-4000-8000-00000000DA7A');
    await connect('Choose it again');
    await panel.see('b0 04');
    await panel.choose('Show as', 'u16');
    await panel.see('1200');

    await panel.choose('Type of field 1', 'u40be');
    await panel.type('field 1', '0x0102030405');
    await panel.click('Add a field');
    await panel.choose('Type of field 2', 'i16');
    await panel.type('field 2', '-2');
    expect(await panel.preview()).toBe('01 02 03 04 05 fe ff (7 bytes)');
    await panel.click('Send');
    await eventually(() => received(simulated)).toEqual(['01 02 03 04 05 fe ff']);
  });

  it('takes services, names and types from the profile that the command was given', async () => {
    const flags = ['--profile', scratchFile('pump.yaml', PUMP)];
    const panel = await connected(new SimulatedDevice(parseProfile(PUMP)), { flags });
    await panel.page.getByRole('button', { name: /speed.*1200/ }).waitFor();
    await panel.type('value', '513');
    await panel.page.keyboard.press('Enter');
    await eventually(() => received(panel.simulated)).toEqual(['01 02']);
  });

  it('lists services that share a UUID, but writes to neither, since it cannot tell which is which', async () => {
    const twin = '{ uuid: fff0, characteristics: [{ uuid: aa01, properties: [write] }] }';
    const panel = await connected(new SimulatedDevice(parseProfile(`{ name: Twins, services: [${twin}, ${twin}] }`)));
    await panel.select('fff0#2/aa01');
    await panel.type('field 1', '01');
    await panel.click('Send');
    await panel.see('Several services are fff0');
    expect(panel.simulated.writes).toEqual([]);
  });

  it('reads nothing on connecting when told not to', async () => {
    const simulated = new SimulatedDevice();
    let reads = 0;
    simulated.characteristic('status').onRead(() => hex(`0${++reads}`));
    const panel = await open();
    await panel.page.getByLabel('Read every value').uncheck();
    await panel.inRange(simulated)();
    await panel.select('settings');
    await panel.see('The value has not been read, and Send replaces all of it.');
    await panel.click('Read all');
    await panel.see('1.0.0');
    expect(reads).toBe(1);
  });

  it('names a bad UUID, and takes a closed chooser calmly', async () => {
    const panel = await open();
    await panel.type('Extra service UUIDs', 'ffe0, fffg');
    await panel.click('Connect a device');
    await panel.see('"fffg" is not a UUID');
    await panel.type('Extra service UUIDs', '');
    await answerChooser(panel.page, undefined, () => panel.click('Connect a device'));
    await panel.button('Connect a device').waitFor();
    expect(await panel.page.getByRole('alert').count()).toBe(0);
  });

  it('keeps names and values from a device as text, on the page and in a spreadsheet', async () => {
    const profile = parseProfile(`
name: "<b>Pump</b>"
services:
  - uuid: 180a
    characteristics:
      - { uuid: 2a29, properties: [read], value: "<i>Acme</i>\\u202e" }
      - { uuid: 2a24, properties: [read], value: "=1+1" }
`);
    const panel = await connected(new SimulatedDevice(profile));
    await panel.see('<b>Pump</b>');
    await panel.see('"<i>Acme</i>\\u202e"');
    await panel.see('=1+1');
    expect(await panel.page.locator('b, i').count()).toBe(0);
    expect(await panel.download('CSV')).toContain(",<b>Pump</b>,in,read,model-number,4,3d 31 2b 31,'=1+1,ok,\r\n");
  });
});
