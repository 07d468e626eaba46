import { expect, it, onTestFinished, vi } from 'vitest';
import { dropRecord, loadRecord, NO_RECORD, saveRecord } from './records.ts';

// As for a user id that has neither HOME nor a line in /etc/passwd.
vi.mock('node:os', () => ({
  homedir() {
    throw new Error('uv_os_homedir returned ENOENT');
  },
}));

it('does without records for a user who has no home', async () => {
  for (const name of ['GATTKIT_STATE_DIR', 'XDG_STATE_HOME']) vi.stubEnv(name, '');
  onTestFinished(() => vi.unstubAllEnvs());
  const objects = { get: () => ({ Address: 'C0:00:00:00:00:01' }), under: () => [] };
  const path = '/org/bluez/hci0/dev_C0_00_00_00_00_01';
  await dropRecord(objects, path);
  await saveRecord(objects, path, { hashes: {}, proven: true });
  expect(await loadRecord(objects, path)).toBe(NO_RECORD);
});
