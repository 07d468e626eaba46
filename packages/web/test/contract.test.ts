import { Device } from '@gattkit/core/client/device.ts';
import { describeContract } from '@gattkit/test/contract/suite.ts';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { bridgeTo } from './support/bridge.ts';
import { answerChooser, hasBrowser, startBrowser } from './support/browser.ts';
import { scriptPage } from './support/script-page.ts';

describe.skipIf(!hasBrowser)('Chromium', () => {
  let browser, page, choose;
  beforeAll(async () => {
    browser = await startBrowser();
    page = await scriptPage(browser, "export * from './packages/web/test/support/bridge-page.ts';");
    choose = await bridgeTo(page);
  });
  afterAll(() => browser?.close());

  describeContract('Web Bluetooth', {
    lacks: ['attCodes', 'securityCodes', 'freshLinks', 'mtu', 'changes'],
    async connect(simulated) {
      const { profile } = simulated;
      const { address, remove } = browser.bluez.add(simulated);
      onTestFinished(remove);
      const transport = await answerChooser(page, address, () => choose(profile));
      return Device.connect(transport, { profile });
    },
  });
});
