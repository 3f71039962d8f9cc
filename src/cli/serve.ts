import { once } from 'node:events';
import { missingPrograms } from '../demos/native/programs.js';
import { loadWith } from '../run/importer.js';
import { startServer } from '../run/server/server.js';
import { watchPaths } from '../run/server/watch.js';
import { siteOptionsFrom } from '../run/site-options.js';
import { createSite, type Site } from '../site/index.js';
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

interface Prepared {
  readonly site: Site;
  /** The files and folders that the site was made from. */
  readonly sources: readonly string[];
}

async function prepare(
  session: Session,
  args: readonly string[],
  flags: ServeOptions,
): Promise<Prepared> {
  const { config, configFile, loadOptions, reporter, threads } = session;
  const { inputs, builtin, explanation } = chooseInputs(args, session);
  if (explanation) reporter.info(explanation);
  const loading = loadWith(threads, inputs, { ...loadOptions, builtin });
  const { library, diagnostics } = await loading.finally(threads.close);
  reporter.warn(diagnostics);
  const settings = settingsFrom(flags, config);
  const { guides, images, notes, favicons, files: published } = settings;
  const logo = /^https?:/i.test(settings.logo ?? '') ? undefined : settings.logo;
  const files = library.namespaces.map(({ file }) => file);
  return {
    site: createSite(library, {
      ...(await siteOptionsFrom(library, settings)),
      native: flags.native,
    }),
    sources: [configFile, logo, guides, images, notes, favicons, published, files].flatMap(
      (paths) => paths ?? [],
    ),
  };
}

export const run: Action<ServeOptions> = async (session, args, flags) => {
  const { reporter } = session;
  const { port, native } = flags;
  if (native) reporter.warn(missingPrograms());
  const first = await prepare(session, args, flags);
  const server = await startServer(first.site, { port, native, onWarnings: reporter.warn });

  let { sources } = first;
  const stopWatching = watchPaths(sources, async () => {
    try {
      const { config, loadOptions } = await readSettings(flags);
      const next = await prepare({ ...session, config, loadOptions }, args, flags);
      server.replace(next.site);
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
