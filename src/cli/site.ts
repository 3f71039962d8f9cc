import { siteOptionsFrom } from '../run/site-options.js';
import { chooseInputs, type Action } from './session.js';
import { settingsFrom, type SiteFlags } from './site-flags.js';
import { describeNamespaces, writeAndSummarise, type OutputFlags } from './write.js';

export const run: Action<SiteFlags & OutputFlags> = async (session, args, flags) => {
  const { inputs, builtin, explanation } = chooseInputs(args, session);
  if (explanation) session.reporter.info(explanation);
  const library = await session.load(inputs, { builtin, toRender: true });
  const options = await siteOptionsFrom(library, {
    ...settingsFrom(flags, session.config),
    out: flags.out,
  });
  const what = `the site for ${describeNamespaces(library, options.deps)}`;
  await writeAndSummarise(session, library, { kind: 'site', options }, { ...flags, what });
};
