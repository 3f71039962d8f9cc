/** The server's side of one live widget: it checks what a page asks for, and keeps what GTK reports. */
import type { ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import { GirdocError } from '../../model/diagnostics.js';
import { findEntry, qualifiedName, type Library, type Scope } from '../../model/library.js';
import { packageFile } from '../../package-files.js';
import { describeValues, fits } from '../widgets/controls.js';
import { liveWidgetOf, type LiveWidget } from '../widgets/live-widget.js';
import { environmentFor } from './environment.js';
import type { Program } from './launch.js';
import type { LogEntry, News, Report, WidgetState } from './messages.js';

const KEPT_ENTRIES = 500;
/**
 * The wait for news is short, since a browser has only six connections for all of a site's tabs.
 */
const LONGEST_WAIT_MS = 2000;
/**
 * Matches a GLib message such as `(gjs:12): Gtk-CRITICAL **: 10:00:00.000: text`, or a failed
 * assertion.
 */
const COMPLAINT = /(?:([\w-]*(?:WARNING|CRITICAL|ERROR)) \*\*: [\d:.]+: |^[\w-]*:?ERROR:)(.+)/;
/** Warnings that the display and the host cause for any widget, and that are not shown. */
const NOISE =
  /gdk_frame_timings_submitted|no trigger event for menu|GObject property \S+ is deprecated/;
const LONGEST_START_MS = 60_000;

export interface WidgetSession {
  readonly program: Program;
  /** @throws GirdocError unless the class has such a property and the value fits its type. */
  set(property: unknown, value: unknown): void;
  /** What has happened after the first `count` reports. If nothing has, it waits a little. */
  newsAfter(count: number): Promise<News>;
  close(): void;
}

function findWidget(library: Library, requested: unknown): { scope: Scope; live: LiveWidget } {
  const [id = '', name = '', ...rest] = typeof requested === 'string' ? requested.split('/') : [];
  const scope = rest.length === 0 ? library.scopes.get(id) : undefined;
  const live = scope && liveWidgetOf(scope, findEntry(scope.namespace, name));
  if (scope && live) return { scope, live };
  throw new GirdocError({ code: 'unknown-demo', message: 'there is no such widget class' });
}

function adviceOn(live: LiveWidget, failure: string): string {
  const { namespace, version } = live.recipe.class;
  if (/Typelib file for namespace|shared library/i.test(failure)) {
    return ` Install the library with its typelib, or put ${namespace}-${version}.typelib and the shared library beside the GIR file, or name their folders in GI_TYPELIB_PATH and LD_LIBRARY_PATH.`;
  }
  return live.arguments.length > 0
    ? ` It may need arguments that no control can give: ${live.arguments.join(', ')}.`
    : '';
}

/** @throws GirdocError unless `requested`, such as `Gtk-4.0/Scale`, is a constructible widget. */
export function createWidgetSession(
  library: Library,
  requested: unknown,
  isDark: boolean,
): WidgetSession {
  const { scope, live } = findWidget(library, requested);
  const name = qualifiedName(live.recipe.class);
  const controls = live.groups.flatMap((group) => group.controls);
  const changes = new EventEmitter().setMaxListeners(0);
  const log: { at: number; entry: LogEntry }[] = [];
  let count = 0;
  let latest: { at: number; state: WidgetState } | undefined;
  let end: string | undefined;
  let channel: Duplex | undefined;
  let complaint = '';

  function receive(report: Report): void {
    if (end !== undefined) return;
    count++;
    if (report.kind === 'state') latest = { at: count, state: report.state };
    else if (report.kind === 'end') {
      const advice = latest?.state.wasShown ? '' : adviceOn(live, `${report.reason} ${complaint}`);
      end = `${report.reason.replace(/\.?$/, '.')}${advice}`;
    } else if (log.push({ at: count, entry: report }) > KEPT_ENTRIES) log.shift();
    changes.emit('change');
  }

  function attach(child: ChildProcess): void {
    setTimeout(() => {
      if (!latest) receive({ kind: 'end', reason: `${name} didn't start within a minute.` });
    }, LONGEST_START_MS).unref();
    channel = child.stdio[3] as Duplex;
    channel.on('error', () => {}).write(`${JSON.stringify(live)}\n`);
    createInterface({ input: channel })
      .on('error', () => {})
      .on('line', (line) => {
        try {
          receive(JSON.parse(line) as Report);
        } catch {
          // A line that isn't JSON was cut short by a crash, which is reported next.
        }
      });
    if (child.stderr) {
      createInterface({ input: child.stderr }).on('line', (line) => {
        const [, level, text] = COMPLAINT.exec(line) ?? [];
        if (!text || NOISE.test(text)) return;
        complaint = text.slice(0, 500);
        receive({ kind: 'warning', text: level ? `${level}: ${complaint}` : complaint });
      });
    }
    child.on('close', (status, signal) => {
      const how = signal ?? `exit status ${status}`;
      const last = complaint && ` Its last message was: ${complaint}`;
      receive({ kind: 'end', reason: `${name} crashed (${how}).${last}` });
    });
  }

  return {
    program: {
      gtk: live.gtk,
      script: packageFile('dist', 'demos', 'host.js'),
      env: environmentFor(scope, live.gtk, isDark),
      attach,
    },
    set(property, value) {
      const control = controls.find((each) => each.property === property);
      if (!control || !fits(control.type, value)) {
        const message = control
          ? `${control.property} takes ${describeValues(control.type)}`
          : `${name} has no such property that a control can set`;
        throw new GirdocError({ code: 'bad-value', message });
      }
      channel?.write(`${JSON.stringify({ property, value })}\n`);
    },
    async newsAfter(heard) {
      if (heard >= count && end === undefined) {
        const signal = AbortSignal.timeout(LONGEST_WAIT_MS);
        await once(changes, 'change', { signal }).catch(() => {});
      }
      return {
        count,
        log: log.filter(({ at }) => at > heard).map(({ entry }) => entry),
        state: latest && latest.at > heard ? latest.state : undefined,
        end,
      };
    },
    close: () => receive({ kind: 'end', reason: 'It was stopped.' }),
  };
}
