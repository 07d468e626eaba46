import { describe, expect, it } from 'vitest';
import { hasBrowser } from './support/browser.ts';
import { usePanel } from './support/panel.ts';

const SERIAL = `
vars:
  serial:
steps:
  - { write: scratch, value: 'utf8:\${serial}', read: scratch, expectBytes: 42 32 }
  - { stream: temperature, for: 2s }
  - { pause: 1h }
teardown:
  - { write: mode, value: off, read: mode, expect: off }
`;

describe.skipIf(!hasBrowser)('a scenario in the panel', () => {
  const open = usePanel({ bluetooth: false });

  it('takes its variables, tidies up after Stop, and runs no program', async () => {
    const panel = await open();
    await panel.click('Try the demo device');
    await panel.see('87 %');
    await panel.drop('serial.yaml', SERIAL);
    await panel.click('Run');
    await panel.see('The variable serial has no value');
    await panel.type('serial', '');
    await panel.page.evaluate(() => navigator.clipboard.writeText('B2\n'));
    await panel.page.keyboard.press('ControlOrMeta+V');
    await panel.see('pasted line ends were left out');
    await panel.click('Run');
    await panel.see(/a second, longest gap/);
    await panel.click('Stop');
    await panel.see('Stopped.');
    const marks = panel.page.locator('.steps [role=img]');
    const states = await marks.evaluateAll((all) => all.map((mark) => mark.ariaLabel));
    expect(states).toEqual(['passed', 'passed', 'failed', 'passed']);

    await panel.drop('flash.yaml', 'steps: [{ run: [make, flash] }]');
    await panel.see('It runs programs, which a page cannot.');
    expect(await panel.button('Run').isDisabled()).toBe(true);
  });
});
