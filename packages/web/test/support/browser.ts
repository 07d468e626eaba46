import { startBluez } from '@gattkit/test/support/bluez/daemon.ts';
import { tool } from '@gattkit/test/support/tools.ts';
import { chromium } from 'playwright-core';

const [executablePath, daemonPath] = [tool('chromium'), tool('dbus')];

export const hasBrowser = Boolean(executablePath && daemonPath);

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Chromium, with a stand-in for BlueZ on a private bus in place of the system's. */
export async function startBrowser({ bluetooth = true } = {}) {
  const bluez = await startBluez(daemonPath);
  const browser = await chromium.launch({
    executablePath,
    args: [...QUIET, ...(bluetooth ? ['--enable-features=WebBluetooth'] : [])],
    env: { ...process.env, DBUS_SYSTEM_BUS_ADDRESS: bluez.address, DBUS_SESSION_BUS_ADDRESS: bluez.address },
  });
  return {
    bluez,
    newContext: (options) => browser.newContext({ locale: 'en-GB', ...options }),
    async close() {
      await browser.close();
      await bluez.close();
    },
  };
}

/** Runs `open`, and picks the device at `address` in the chooser that it opens. With no address, closes the chooser. */
export async function answerChooser(page, address, open) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('DeviceAccess.enable');
  // The event repeats as the list grows, and may start empty.
  const listed = new Promise((resolve) =>
    devtools.on('DeviceAccess.deviceRequestPrompted', ({ id, devices }) => {
      if (address === undefined || devices.some((device) => device.id === address)) resolve(id);
    }),
  );
  const answered = listed.then((id) =>
    address === undefined
      ? devtools.send('DeviceAccess.cancelPrompt', { id })
      : devtools.send('DeviceAccess.selectPrompt', { id, deviceId: address }),
  );
  const [result] = await Promise.all([open(), answered]);
  await devtools.detach();
  return result;
}
