import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { BATTERY } from '@gattkit/test/messages/devices.ts';
import { jsonLines, ROOT } from '@gattkit/test/support/command.ts';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasBrowser } from './support/browser.ts';
import { eventually, usePanel } from './support/panel.ts';

const STREAM = `
name: Stream
services:
  - uuid: fff0
    characteristics:
      - { name: command, uuid: fff1, properties: [write], type: u8 }
      - { name: samples, uuid: fff2, properties: [notify], type: i16, sim: { stream: { every: 1ms, values: [1, 5, -3] } } }
`;

const FAILING = `
steps:
  - { write: command, value: "u32:7", wait: status, expect: 4, repeat: 3 }
  - { read: mode, expect: boost }
  - { read: status }
`;

describe.skipIf(!hasBrowser)('the panel, in a browser without Web Bluetooth', () => {
  const open = usePanel({ bluetooth: false });

  async function demo(options) {
    const panel = await open(options);
    await panel.click('Try the demo device');
    return panel;
  }

  const stored = ({ page }) => page.evaluate(() => localStorage.getItem('gattkit.panel'));
  const logged = async (panel, operation) =>
    jsonLines(await panel.download('JSON lines')).filter((record) => record.operation === operation);

  it('says what to switch on, and runs the demo from a sub-path of a plain static host', async () => {
    const types = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.html': 'text/html' };
    const server = createServer(async ({ url }, response) => {
      const file = url.replace('/tools/ble/', '') || 'index.html';
      const body = await readFile(join(ROOT, 'dist/panel', file)).catch(() => undefined);
      response.writeHead(body ? 200 : 404, { 'Content-Type': types[extname(file)] ?? 'text/plain' }).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const panel = await open({ url: `http://127.0.0.1:${server.address().port}/tools/ble/` });
    await panel.see('chrome://flags');
    expect(await panel.button('Connect a device').isDisabled()).toBe(true);
    await panel.click('Try the demo device');
    await panel.page.getByText('Simulated', { exact: true }).waitFor();
    await panel.see('87 %');

    // The policy is the page's own, so it holds on this host too.
    await panel.page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('style'), { textContent: 'p {}' })),
    );
    await eventually(() => panel.faults).toEqual([expect.stringMatching(/Content Security Policy/)]);
    panel.faults.length = 0;
  });

  it('makes a form from a struct, shows its bytes while typing, and will not send a wrong value', async () => {
    const panel = await demo();
    await panel.select('settings');
    await eventually(panel.preview).toBe('01 66 08 01 10 0e 00 00 (8 bytes)');
    await panel.choose('mode', 'boost');
    await panel.page.getByLabel('lowBattery').check();
    await panel.type('target', '1.155');
    await panel.see('Use 1.15 or 1.16');
    expect(await panel.preview()).toBe('02 ·· ·· 05 10 0e 00 00 (incomplete)');
    expect(await panel.button('Send').isDisabled()).toBe(true);
    await panel.page.keyboard.press('Enter');
    await panel.type('target', '1.15');
    await panel.click('Send');
    await panel.see('The device took 8 bytes.');
    expect(await logged(panel, 'write')).toEqual([
      {
        time: expect.stringMatching(/^\d{4}-.*Z$/),
        device: 'gattkit-demo',
        direction: 'out',
        operation: 'write',
        characteristic: 'settings',
        length: 8,
        hex: '02 73 00 05 10 0e 00 00',
        type: '{mode, target, alerts, runtime}',
        value: { mode: 'boost', target: 1.15, alerts: ['overheat', 'lowBattery'], runtime: 3600 },
        outcome: 'ok',
      },
    ]);
  });

  it('can be worked by keyboard alone, keeps 64 bits exact, and copies the write as a command', async () => {
    const panel = await open();
    const { keyboard } = panel.page;
    const tabTo = async (target) => {
      await target.waitFor();
      for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(40);
        await keyboard.press('Tab');
      }
    };
    await tabTo(panel.button('Try the demo device'));
    await keyboard.press('Enter');
    await tabTo(panel.button(/^command/));
    await keyboard.press('Enter');
    await tabTo(panel.page.getByRole('radio', { name: 'u32' }));
    await keyboard.press('ArrowRight');
    await keyboard.press('Tab');
    await keyboard.type('18446744073709551613\n');
    await panel.page.getByRole('cell', { name: 'fd ff ff ff ff ff ff ff' }).waitFor();
    await tabTo(panel.button('Copy as a command'));
    await keyboard.press('Enter');
    await panel.see('Copied');
    expect(await panel.page.evaluate(() => navigator.clipboard.readText())).toBe(
      'gattkit write gattkit-demo fff1 u64:18446744073709551613 --adapter sim',
    );
  });

  it('keeps saved writes and a dropped profile through a reload, and carries them to another browser', async () => {
    const panel = await open();
    await panel.drop('stream.yaml', Buffer.from(`\ufeff${STREAM}`, 'utf16le'));
    await panel.click('Simulate stream.yaml');
    await panel.type('value', '42');
    await panel.click('Save…');
    await panel.type('Name of the button', 'Answer');
    await panel.click('Save');
    await panel.page.reload();
    const exported = await panel.download('Export');
    await panel.click('Try the demo device');
    await panel.see('Save a write, and it becomes a button here.');

    const other = await open();
    await other.pick('Import…', 'gattkit-panel.json', exported);
    await other.click('Simulate stream.yaml');
    await other.click(/^Answer/);
    await other.see('The device took 1 byte.');
    expect(await logged(other, 'write')).toMatchObject([{ characteristic: 'command', hex: '2a' }]);
  });

  it('sends, shows and logs whole messages on a stream', async () => {
    const panel = await open();
    await panel.pick('Load a profile…', 'battery.yaml', BATTERY);
    await panel.click('Simulate battery.yaml');
    await panel.select('console');
    await panel.click('Subscribe');
    await panel.type('value', '€'.repeat(200));
    await panel.click('Send');
    await eventually(() => panel.page.locator('.value-card .figure').textContent()).toBe('€'.repeat(200));
    expect(await logged(panel, 'notification')).toMatchObject([{ length: 601 }]);
  });

  it('names the line of a bad profile, and keeps the one that it had', async () => {
    const panel = await open();
    await panel.pick('Load a profile…', 'stream.yaml', STREAM);
    await panel.see('Simulate stream.yaml');
    await panel.pick('Load a profile…', 'bad.yaml', STREAM.replace('type: u8', 'type: u9'));
    await panel.see('bad.yaml:6: ');
    expect(JSON.parse(await stored(panel)).profile.file).toBe('stream.yaml');
  });

  it('leaves a saved state that it cannot read as it is, until told to discard it', async () => {
    const panel = await open();
    const future = '{"version":2,"writes":["precious"]}';
    await panel.page.evaluate((text) => localStorage.setItem('gattkit.panel', text), future);
    await panel.page.reload();
    await panel.see('Use a newer gattkit');
    await panel.choose('Theme', 'dark');
    const ground = await panel.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    expect(ground).toBe('rgb(11, 15, 21)');
    expect(await panel.download('Download it')).toBe(future);
    expect(await stored(panel)).toBe(future);
    await panel.click('Discard it');
    expect(JSON.parse(await stored(panel))).toMatchObject({ version: 1, theme: 'dark' });
  });

  it("runs a dropped scenario, and shows each step's result", async () => {
    const panel = await demo();
    await panel.see('87 %');
    await panel.drop('failing.yaml', FAILING);
    await panel.click('Run');
    await panel.see(/failing\.yaml:4: .*expected\s+boost\s+actual\s+eco/s);
    const states = panel.page.locator('.steps [role=img]');
    expect(await states.evaluateAll((marks) => marks.map((mark) => mark.ariaLabel))).toEqual([
      'passed',
      'failed',
      'not run',
    ]);
    await panel.see('3/3');
  });

  it('does not show the verdict on one device beside the next', async () => {
    const panel = await demo();
    await panel.drop('passing.yaml', 'steps: [{ read: mode }]');
    await panel.click('Run');
    await panel.see('Every step passed.');
    await panel.click('Disconnect');
    await panel.click('Another device');
    await panel.click('Try the demo device');
    await panel.see('read mode');
    expect(await panel.page.locator('.steps [role=img]').getAttribute('aria-label')).toBe('not run');
    expect(await panel.page.getByText('Every step passed.').count()).toBe(0);
  });

  it('writes and shows a list of numbers where there is no type', async () => {
    const panel = await demo();
    await panel.select('scratch');
    await panel.choose('Type of field 1', 'i16[]');
    await panel.type('field 1', '1, -2, 0x0304');
    expect(await panel.preview()).toBe('01 00 fe ff 04 03 (6 bytes)');
    await panel.click('Send');
    await panel.see('The device took 6 bytes.');
    await panel.choose('Show as', 'u16[]');
    await panel.click('Read');
    await panel.see(/1, 65534, 772/);
  });

  it('plots 1,000 notifications a second, keeps only the newest, and loses no write to them', async () => {
    const panel = await open();
    await panel.page.clock.install();
    await panel.drop('stream.yaml', STREAM);
    await panel.click('Simulate stream.yaml');
    await panel.type('value', '1');
    await panel.click('Send');
    await panel.select('samples');
    await panel.click('Subscribe');
    await panel.page.getByRole('img', { name: 'Plot of value' }).locator('canvas').waitFor();
    // The simulator sends all that has fallen due.
    await panel.page.clock.fastForward(15_000);
    await panel.see('older dropped');
    expect(await panel.page.getByRole('row').count()).toBe(51);
    await panel.select('command');
    await panel.type('value', '2');
    await panel.click('Send');
    await panel.see('The device took 1 byte.');
    expect(await logged(panel, 'notification')).toHaveLength(10_000);
    expect(await logged(panel, 'write')).toMatchObject([{ hex: '01' }, { hex: '02' }]);
  });

  it.each([
    ['light', 1280],
    ['dark', 360],
  ])('has no serious accessibility finding, and fits, in the %s theme at %i pixels', async (colorScheme, width) => {
    const panel = await open({ colorScheme, viewport: { width, height: 800 } });
    const { page } = panel;
    const show = async (pane) => width < 1000 && page.getByRole('navigation').getByText(pane).click();
    const check = async () => {
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ preload: false, resultTypes: ['violations'] })
        .analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      const tooWide = (elements) =>
        elements.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className);
      expect(await page.locator('html, .welcome, .pane, .log-rows').evaluateAll(tooWide)).toEqual([]);
    };
    await panel.see('chrome://flags');
    await check();
    await panel.click('Try the demo device');
    await panel.see('87 %');
    await panel.drop('failing.yaml', FAILING);
    await panel.select('settings');
    await panel.click('Fill from device');
    await panel.click('Send');
    await panel.type('target', 'warm');
    await check();
    await show('Run');
    await page.getByRole('region', { name: 'Scenario' }).getByRole('button', { name: 'Run' }).click();
    await panel.see('Failed.');
    for (const pane of width < 1000 ? ['Run', 'Log', 'Services'] : ['Run']) {
      await show(pane);
      await check();
    }
    await panel.click('Setup');
    await check();
  });
});
