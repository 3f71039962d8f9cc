import { once } from 'node:events';
import { serveSite, sourcesOfSite, watchPaths } from '../api/serve.js';
import { interruptibly } from './interrupt.js';
import { diagnose } from './reporter.js';
import {
  chooseInputs,
  readSettings,
  type Action,
  type CommonOptions,
  type Session,
} from './session.js';
import { settingsFrom, type SiteFlags } from './site-flags.js';

export interface ServeOptions extends SiteFlags, CommonOptions {
  readonly port?: number;
  readonly native?: boolean;
}

async function prepare(session: Session, args: readonly string[], flags: ServeOptions) {
  const { inputs, builtin } = chooseInputs(args, session);
  const library = await session.load(inputs, { ...session.loadOptions, builtin });
  const settings = settingsFrom(flags, session.config);
  const sources = [session.configFile ?? [], sourcesOfSite(library, settings)].flat();
  return { library, settings, sources };
}

export const run: Action<ServeOptions> = async (session, args, flags) => {
  const { reporter } = session;
  const { port, native } = flags;
  const first = await prepare(session, args, flags);
  const server = await serveSite(first.library, {
    ...first.settings,
    port,
    native,
    onWarnings: reporter.warn,
  });

  let { sources } = first;
  const stopWatching = watchPaths(sources, async () => {
    try {
      const { config, loadOptions } = await readSettings(flags);
      const next = await prepare({ ...session, config, loadOptions }, args, flags);
      await server.replace(next.library, next.settings);
      sources = next.sources;
      reporter.info('An input changed, and the site was reloaded.');
    } catch (error) {
      const diagnostic = diagnose(error);
      reporter.error(diagnostic);
      reporter.info('The site stays as it was until that is mended.');
      if (diagnostic.file !== undefined) return [...sources, diagnostic.file];
    }
    return sources;
  });

  await interruptibly((signal) => {
    session.print(`${server.url}\n`);
    reporter.info('Serving the site at that address. Press Ctrl+C to stop.');
    return once(signal, 'abort');
  });
  stopWatching();
  await server.close();
  // A signal is the ordinary way for a server to end.
  process.exitCode = 0;
};
