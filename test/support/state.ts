import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

// No test, and no command that one starts, sees the user's own bonds, cache or passkey. Whoever needs the folder makes it.
const folder = join(tmpdir(), `gattkit-state-${randomUUID()}`);
process.env.GATTKIT_STATE_DIR = folder;
process.env.GATTKIT_CACHE_DIR = join(folder, 'cache');
delete process.env.GATTKIT_PASSKEY;
afterAll(() => rmSync(folder, { recursive: true, force: true }));
