import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { changingProfile } from '@gattkit/test/contract/profile.ts';
import { toHex } from '@gattkit/test/support/hex.ts';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { answerChooser, hasBrowser, startBrowser } from './support/browser.ts';
import { scriptPage } from './support/script-page.ts';

const PATIENCE = { timeout: 20_000 };

describe.skipIf(!hasBrowser)('a change of services, in Chromium', () => {
  let browser, page;
  beforeAll(async () => {
    browser = await startBrowser();
    page = await scriptPage(browser, "export * from './packages/web/src/index.ts';");
  });
  afterAll(() => browser?.close());

  /** Leaves `device` in the page, and the browser's own object for the last service as `service`. */
  async function connectedPlant() {
    const plant = new SimulatedDevice(changingProfile());
    const { address, remove } = browser.bluez.add(plant);
    onTestFinished(remove);
    await answerChooser(page, address, () =>
      page.evaluate(async () => {
        const { bluetooth } = navigator;
        let chosen;
        bluetooth.requestDevice = async (options) =>
          (chosen = await Object.getPrototypeOf(bluetooth).requestDevice.call(bluetooth, options));
        globalThis.device = await script.connect({ services: ['fff0', 'aaa0'] });
        await device.services();
        globalThis.service = await chosen.gatt.getPrimaryService(0xfff0);
      }),
    );
    return plant;
  }

  const writeTo = (selector, value) =>
    page.evaluate(
      ([name, byte]) =>
        device
          .characteristic(name)
          .write(Uint8Array.of(byte))
          .then(String, ({ message }) => message),
      [selector, value],
    );

  it('does not write through an object whose handle another characteristic has taken', async () => {
    const plant = await connectedPlant();
    await writeTo('fff1', 1);
    plant.changeServices(changingProfile(['pump', 'heater']));
    // The browser has caught up when it has the two, or when gattkit has seen that first and ended the link.
    const caughtUp = () =>
      service.getCharacteristics().then(
        ({ length }) => length === 2,
        () => device.state === 'lost',
      );
    await expect.poll(() => page.evaluate(caughtUp), PATIENCE).toBe(true);
    expect(await writeTo('fff1', 2)).toMatch(/it has moved its characteristics.* Nothing was written/);
    await page.evaluate(() => device.reconnect());
    await writeTo('fff1', 3);
    expect(plant.writes.map(({ characteristic, bytes }) => `${characteristic} ${toHex(bytes)}`)).toEqual([
      'heater 01',
      'heater 03',
    ]);
  });

  it('renews the stream of one that has stayed, and ends that of one that has gone', async () => {
    const plant = await connectedPlant();
    await page.evaluate(async () => {
      globalThis.heard = [];
      for (const name of ['fff3', 'fff4']) {
        await new Promise((onReady) =>
          device
            .characteristic(name)
            .notifications({ onReady })
            .subscribe({ next: ([byte]) => heard.push(byte), error: ({ message }) => heard.push(message) }),
        );
      }
    });
    plant.changeServices(changingProfile(['heater', 'pump', 'level']));
    await expect.poll(() => plant.characteristic('level').subscribed, PATIENCE).toBe(true);
    await page.evaluate(() => device.services());
    plant.characteristic('level').notify(Uint8Array.of(7));
    await expect
      .poll(() => page.evaluate(() => heard), PATIENCE)
      .toEqual(['Plant changed its services, and fff4 is no longer among them.', 7]);
  });
});
