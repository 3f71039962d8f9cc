import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { lookup } from 'mrmime';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import type { Library } from '../../model/library.js';
import { filesOf, type FileSource, type ServedSite } from './files.js';
import { isAddressedToLoopback, LOOPBACK, pathOf, respond } from './http.js';
import { RELOAD_SCRIPT, SCRIPT_PATH, VERSION_PATH, withReloadScript } from './live-reload.js';
import { createNativeRoutes, NATIVE_PREFIX } from './native-routes.js';

const DEFAULT_PORT = 4321;

const NOT_FOUND =
  '<!doctype html><html lang="en"><title>Not found</title><body><h1>Not found</h1>' +
  '<p>This site has no such page. <a href="/">Go to the home page</a>.</p></body></html>';

/** How to serve a site. */
export interface ServerOptions {
  /** The port on 127.0.0.1, or 0 for any free one. The default is 4321, or else any free one. */
  readonly port?: number;
  /** Lets pages run their demos on real GTK. */
  readonly native?: boolean;
  /** Called with the problems that rendering a page shows. */
  readonly onWarnings?: (warnings: readonly Diagnostic[]) => void;
}

/** A running server. */
export interface SiteServer {
  /** The address of the home page. */
  readonly url: string;
  /** Stops the server, and any demos on real GTK. */
  close(): Promise<void>;
}

export interface ReloadableServer extends SiteServer {
  /** Serves another site from now on. Open pages reload. */
  replace(site: ServedSite): void;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (port === undefined) return listen(server, 0);
    throw new GirdocError({
      code: 'port',
      message:
        code === 'EADDRINUSE'
          ? `port ${port} is already in use`
          : `port ${port} can't be used: ${message}`,
      hint: 'Choose another with --port, or pass --port 0 for any free one.',
    });
  }
}

export async function startServer(
  site: ServedSite,
  options: ServerOptions,
): Promise<ReloadableServer> {
  const { onWarnings = () => {} } = options;
  const edition = (of: ServedSite): { library: Library; find: FileSource; version: string } => ({
    library: of.library,
    find: filesOf(of, onWarnings),
    version: randomUUID(),
  });
  let current = edition(site);
  const native = options.native ? createNativeRoutes(() => current.library) : undefined;

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const say = (status: number, text: string): void =>
      respond(response, status, 'text/plain', text);
    const { find, version } = current;
    const path = pathOf(request);
    if (!isAddressedToLoopback(request))
      return say(403, 'This server answers only to 127.0.0.1 and localhost.');
    if (path === undefined) return say(400, 'The address is malformed.');
    if (native && path.startsWith(NATIVE_PREFIX)) return native.handle(request, response, path);
    if (request.method !== 'GET' && request.method !== 'HEAD') return say(405, 'Use GET.');
    if (path === VERSION_PATH) return say(200, version);
    if (path === SCRIPT_PATH) return respond(response, 200, 'text/javascript', RELOAD_SCRIPT);

    const file = await find(path === '' || path.endsWith('/') ? `${path}index.html` : path);
    if (!file && path !== '' && (await find(`${path}/index.html`))) {
      return void response.writeHead(302, { Location: `/${encodeURI(path)}/` }).end();
    }
    const type = file ? (lookup(extname(file.path)) ?? 'application/octet-stream') : 'text/html';
    const content = file?.content ?? NOT_FOUND;
    const body =
      type === 'text/html' ? withReloadScript(Buffer.from(content).toString(), version) : content;
    respond(response, file ? 200 : 404, type, body);
  }

  const server = createServer((request, response) => {
    handle(request, response).catch((error: unknown) => {
      const message = `${request.url} can't be rendered: ${error instanceof Error ? error.message : error}`;
      onWarnings([error instanceof GirdocError ? error.diagnostic : { code: 'internal', message }]);
      if (!response.headersSent) respond(response, 500, 'text/plain', message);
    });
  });
  server.on('upgrade', (request, socket) => {
    const path = pathOf(request);
    socket.on('error', () => {});
    if (native && path?.startsWith(NATIVE_PREFIX) && isAddressedToLoopback(request))
      native.upgrade(request, socket, path);
    else socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });

  await listen(server, options.port).catch((error: unknown) => {
    native?.close();
    throw error;
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    replace(next) {
      current = edition(next);
    },
    async close() {
      native?.close();
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
