import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, UsageError } from '@gattkit/core/errors.ts';
import type { Site } from './site.ts';

/** GATT on a phone's keypad. A browser keeps the saved state by port, so the usual one must not change. */
export const DEFAULT_PORT = 4288;

const HOST = '127.0.0.1';

/** A page of another site can point its own name at this machine, but its requests then carry that name. */
const OWN_NAME = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** The page carries its own policy, for any host. Only a header can keep it out of other pages' frames. */
const HEADERS = {
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

interface PanelServer extends AsyncDisposable {
  readonly port: number;
  readonly url: string;
}

/** Serves `site` on loopback. With no port given it takes the usual one, or else any that is free. */
export async function servePanel(site: Site, wanted: number | undefined): Promise<PanelServer> {
  const server = createServer((request, response) => answer(site, request, response));
  const listen = (port: number): Promise<unknown> => once(server.listen(port, HOST), 'listening');
  try {
    await (wanted === undefined ? listen(DEFAULT_PORT).catch(() => listen(0)) : listen(wanted));
  } catch (error) {
    throw new UsageError(`Cannot listen on ${HOST}:${wanted ?? 0} (${messageOf(error)}). Choose another with --port.`);
  }
  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: `http://${HOST}:${port}/`,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function answer(site: Site, { method, url = '', headers }: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: Buffer | string, type = 'text/plain; charset=utf-8'): void => {
    response.writeHead(status, { ...HEADERS, 'Content-Type': type, Allow: 'GET, HEAD' }).end(body);
  };
  const path = url.replace(/\?.*/s, '');
  const file = site.get(path === '/' ? '/index.html' : path);
  if (!OWN_NAME.test(headers.host ?? '')) send(403, `The panel answers only as ${HOST} or localhost.\n`);
  else if (method !== 'GET' && method !== 'HEAD') send(405, 'The panel can only be read.\n');
  else if (file === undefined) send(404, 'The panel has no such file.\n');
  else send(200, file.body, file.type);
}
