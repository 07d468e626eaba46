import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { OVEN, SETUP } from '@gattkit/test/messages/oven.ts';
import { jsonLines, scratchFile } from '@gattkit/test/support/command.ts';
import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { hasBrowser } from './support/browser.ts';
import { eventually, usePanel } from './support/panel.ts';

// What a browser leaves of a screen of 1366×768.
const viewport = { width: 1366, height: 650 };

/** For each colour of line in the plot, the share of the plot's height that it spans. */
function heightsOfLines(canvas) {
  const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return ['59,142,234', '217,130,43'].map((colour) => {
    const rows = new Set();
    for (let at = 0; at < data.length; at += 4)
      if (data.subarray(at, at + 3).join() === colour) rows.add(Math.floor(at / 4 / width));
    return rows.size && (Math.max(...rows) - Math.min(...rows)) / height;
  });
}

describe.skipIf(!hasBrowser)('the panel, with messages of many fields', () => {
  const open = usePanel();

  async function oven() {
    const simulated = new SimulatedDevice(parseProfile(OVEN));
    const held = { setup: SETUP, reads: 0 };
    simulated.characteristic('setup').onRead(() => (held.reads++, hex(held.setup)));
    simulated.characteristic('air').onRead(() => hex('01 02'));
    const panel = await open({ flags: ['--profile', scratchFile('oven.yaml', OVEN)], viewport });
    await panel.inRange(simulated)();
    await panel.page.getByRole('cell', { name: '01 02', exact: true }).waitFor();
    return { ...panel, simulated, held, received: () => simulated.writes.map(({ bytes }) => toHex(bytes)) };
  }

  it("starts a struct's form from the device's value, keeps what was typed, and keeps Send in view", async () => {
    const panel = await oven();
    const { soft } = expect;
    const sendIsInView = () =>
      panel.button('Send').evaluate((send) => {
        const { x, y, width, height } = send.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height - 1) === send;
      });
    soft(await panel.preview()).toBe(`${SETUP} (10 bytes)`);
    soft(await sendIsInView()).toBe(true);
    await panel.type('level', '5');
    await panel.page.getByRole('button', { name: 'none' }).click();
    await panel.click('Send');
    await eventually(panel.received).toEqual(['05 ee 81 ff 01 02 03 04 68 69']);
    await panel.see('before the write');
    await panel.see('Kept in flash');
    expect(panel.held.reads).toBe(1);

    panel.held.setup = '09 ee 80 00 01 02 03 04 79 6f';
    await panel.click('Read');
    await eventually(panel.preview).toBe('05 ee 80 ff 01 02 03 04 79 6f (10 bytes)');
    expect(await panel.page.getByText('before the write').count()).toBe(0);
    await panel.click('Fill from device');
    await eventually(panel.preview).toBe(`${panel.held.setup} (10 bytes)`);

    await panel.page.evaluate(() => navigator.clipboard.writeText('1\n2'));
    await panel.type('level', '');
    await panel.page.keyboard.press('ControlOrMeta+V');
    await panel.see('pasted line ends were left out');

    await panel.click('Subscribe');
    await eventually(() => panel.simulated.characteristic('setup').subscribed).toBe(true);
    panel.simulated.characteristic('setup').notify(hex(SETUP));
    await panel.page.locator('canvas').waitFor();
    await panel.page.locator('.pane.control').evaluate((pane) => pane.scrollTo(0, 0));
    expect(await sendIsInView()).toBe(true);
  });

  it('marks the computed bytes of a command, and sends pasted line ends', async () => {
    const panel = await oven();
    const { page } = panel;
    await panel.select('order');
    await page.getByRole('radio', { name: 'heat' }).check();
    await panel.type('watts', '2001');
    await page.locator('.hint.bad').getByText('2000').waitFor();
    await panel.type('watts', '513');
    expect(await panel.preview()).toBe('a5 02 01 02 01 (5 bytes)');
    expect.soft(await page.locator('.span.computed small').allTextContents()).toEqual(['start', 'tag', 'sum']);
    await panel.click('Send');

    await panel.select('say');
    await panel.type('value', '\\');
    for (const pasted of ['A\nB\n', '"\n']) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
      await page.keyboard.press('ControlOrMeta+V');
    }
    await page.keyboard.type('C\n');
    await eventually(() => panel.received().length).toBe(2);
    expect(panel.received()).toEqual(['a5 02 01 02 01', '5c 41 0a 42 0a 22 0a 43']);
  });

  it('calls no value ok that did not decode, and plots each unit on its own scale', async () => {
    const panel = await oven();
    const error = expect.stringMatching(/is 5 bytes/);
    const records = jsonLines(await panel.download('JSON lines'));
    expect.soft(records.find(({ hex }) => hex === '01 02')).toMatchObject({ outcome: 'decode-failed', error });
    expect.soft(await panel.download('CSV')).toMatch(/air,2,01 02,,decode-failed,.*is 5 bytes/);

    await panel.select('lines');
    await panel.click('Subscribe');
    const lines = panel.simulated.characteristic('lines');
    await eventually(() => lines.subscribed).toBe(true);
    for (const packet of ['ff 0a 4f', '4b 0a']) lines.notify(hex(packet));
    await panel.page.getByRole('row', { name: /4f 4b 0a OK ok/ }).waitFor();
    expect(
      await panel.page
        .getByRole('row', { name: /ff 0a .*decode-failed/ })
        .getByText('UTF-8')
        .count(),
    ).toBe(1);
    await panel.page.getByRole('button', { name: /^lines.*OK$/ }).waitFor();

    await panel.select('air');
    await panel.click('Subscribe');
    const air = panel.simulated.characteristic('air');
    await eventually(() => air.subscribed).toBe(true);
    // The packets of one connection event can arrive within a millisecond.
    await panel.page.clock.setFixedTime(Date.now());
    for (const sample of ['14 a0 86 01 00', '16 04 87 01 00']) air.notify(hex(sample));
    await panel.see('2 notifications');
    const tall = async () => (await panel.page.locator('canvas').evaluate(heightsOfLines)).map((share) => share > 0.4);
    // On one scale both would be flat. On two they have the same course, and the second covers the first.
    await eventually(tall).toEqual([expect.anything(), true]);
    await panel.click('pressure (Pa)');
    await eventually(tall).toEqual([true, false]);
  });
});
