/** Exchanges lines of JSON with the server. Standard output is left for the library to print on. */
import type { Report } from '../messages.js';
import { Gio, system } from './gi.js';

const connection = Gio.Socket.new_from_fd(3).connection_factory_create_connection();
const input = new Gio.DataInputStream({ base_stream: connection.input_stream });

export function report(message: Report): void {
  const line = new TextEncoder().encode(`${JSON.stringify(message)}\n`);
  connection.output_stream.write_all(line, null);
}

export function end(reason: string): never {
  report({ kind: 'end', reason });
  return system.exit(0);
}

export function listen(handle: (message: unknown) => void): void {
  input.read_line_async(0, null, (_, result) => {
    const [line] = input.read_line_finish_utf8(result);
    if (line === null) return system.exit(0);
    listen(handle);
    handle(JSON.parse(line));
  });
}
