import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { gattkit, jsonLines } from '../support/command.ts';
import { servedDemo } from './devices.ts';

it('passes a controller that answers', async () => {
  const { adapter } = await servedDemo();
  expect(await gattkit(['doctor', ...adapter])).toEqual({
    code: 0,
    stdout: `✓ node        Version ${process.versions.node}.\n✓ radio       ${adapter[1]} scans, and has heard a device.\n`,
    stderr: '',
  });
});

it('exits 3 with a fix for an adapter that is not there', async () => {
  const { code, stdout, stderr } = await gattkit(['doctor', '--adapter', 'hci9999', '--json']);
  expect(code).toBe(3);
  expect(jsonLines(stdout)).toContainEqual(
    expect.objectContaining({ status: 'failed', fix: expect.arrayContaining([expect.any(String)]) }),
  );
  expect(JSON.parse(stderr).error).toMatchObject({
    code: 'no-adapter',
    message: expect.stringContaining('--adapter sim'),
  });
});

it('exits 3 for a server that is no controller', async () => {
  const server = createServer((socket) =>
    socket
      .on('error', () => undefined)
      .resume()
      .end('HTTP/1.1 400 Bad Request\r\n\r\n'),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const result = await gattkit(['doctor', '--adapter', `tcp://127.0.0.1:${server.address().port}`]);
  expect(result).toMatchObject({ code: 3, stdout: expect.stringMatching(/✗ radio .*not an HCI controller/) });
});

it('exits 2 for a misspelt adapter', async () => {
  expect(await gattkit(['doctor', '--adapter', 'simm'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean sim?'),
  });
});
