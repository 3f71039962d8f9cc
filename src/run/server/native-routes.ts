/** `/_native/`: starts, changes and stops demos and widgets on real GTK, and passes their displays through. */
import { get, type IncomingMessage, type ServerResponse } from 'node:http';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { buffer, json } from 'node:stream/consumers';
import { createNativeRunner } from '../../demos/native/runner.js';
import { GirdocError } from '../../model/diagnostics.js';
import type { Library } from '../../model/library.js';
import { isSameOrigin, respond } from './http.js';

export const NATIVE_PREFIX = '_native/';
const MAX_BODY_BYTES = 1024;
const COMMANDS = ['start', 'set', 'stop'];
const STATUSES: Record<string, number> = { 'unknown-demo': 404, 'bad-value': 400 };
const NOT_RUNNING = { error: 'This demo is not running.' };
const DISPLAY_FILES = new Map([
  ['', 'text/html'],
  ['broadway.js', 'text/javascript'],
]);

export interface NativeRoutes {
  handle(request: IncomingMessage, response: ServerResponse, path: string): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, path: string): void;
  close(): void;
}

/**
 * Reads a request's JSON body. Requiring JSON keeps other sites out: they would need a CORS
 * preflight, which this server never grants.
 */
async function readCommand(request: IncomingMessage): Promise<Record<string, unknown> | undefined> {
  const { 'content-type': type = '', 'content-length': length } = request.headers;
  if (!type.startsWith('application/json') || !(Number(length) <= MAX_BODY_BYTES)) return undefined;
  const body = await json(request).catch(() => undefined);
  return typeof body === 'object' && body ? (body as Record<string, unknown>) : undefined;
}

function fetchFrom(socketPath: string, path: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    get({ socketPath, path, agent: false }, (reply) => resolve(buffer(reply))).on('error', reject);
  });
}

/** `library` gives the one that the site is made from at present. */
export function createNativeRoutes(library: () => Library): NativeRoutes {
  const runner = createNativeRunner();

  async function command(name: string, request: IncomingMessage): Promise<[number, object]> {
    const body = await readCommand(request);
    if (!body) return [400, { error: 'The request must be a small JSON object.' }];
    if (name === 'stop') {
      if (typeof body.id === 'string') runner.stop(body.id);
      return [200, {}];
    }
    try {
      if (name === 'set') {
        const widget = typeof body.id === 'string' ? runner.widgetOf(body.id) : undefined;
        widget?.set(body.property, body.value);
        return widget ? [200, {}] : [404, NOT_RUNNING];
      }
      const id = await ('widget' in body
        ? runner.startWidget(library(), body.widget, body.dark === true)
        : runner.start(body.demo, body.gtk));
      return [200, { id, url: `/${NATIVE_PREFIX}${id}/` }];
    } catch (error) {
      if (!(error instanceof GirdocError)) throw error;
      const { code, message, hint = '' } = error.diagnostic;
      return [STATUSES[code] ?? 503, { error: `${message}. ${hint}`.trim() }];
    }
  }

  return {
    async handle(request, response, path) {
      const reply = (status: number, body: object): void =>
        respond(response, status, 'application/json', JSON.stringify(body));
      if (!isSameOrigin(request))
        return reply(403, { error: 'Only pages of this site may run demos.' });
      const [, name = '', file, heard] = path.split('/');
      if (COMMANDS.includes(name) && file === undefined) {
        if (request.method !== 'POST') return reply(405, { error: 'Use POST.' });
        return reply(...(await command(name, request)));
      }
      if (file === 'news') {
        const news = await runner.widgetOf(name)?.newsAfter(Number(heard) || 0);
        return news ? reply(200, news) : reply(404, NOT_RUNNING);
      }
      const socketPath = runner.socketPathOf(name);
      const type = file === undefined ? undefined : DISPLAY_FILES.get(file);
      const body =
        socketPath && type && (await fetchFrom(socketPath, `/${file}`).catch(() => undefined));
      if (!type || !body) return reply(404, NOT_RUNNING);
      respond(response, 200, type, body);
    },

    upgrade(request, socket, path) {
      const [, id = '', file] = path.split('/');
      const socketPath = runner.socketPathOf(id);
      if (!isSameOrigin(request) || !socketPath || file !== 'socket') {
        return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      }
      const display = connect(socketPath);
      const headers = request.rawHeaders.map((text, index) =>
        index % 2 ? `${text}\r\n` : `${text}: `,
      );
      display.write(`GET /socket HTTP/1.1\r\n${headers.join('')}\r\n`);
      display.on('error', () => {}).on('close', () => socket.destroy());
      socket.on('close', runner.watch(id)).on('close', () => display.destroy());
      socket.pipe(display).pipe(socket);
    },

    close: runner.close,
  };
}
