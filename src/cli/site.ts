import { writeSite } from '../api/site.js';
import { chooseInputs, type Action } from './session.js';
import { settingsFrom, type SiteFlags } from './site-flags.js';
import { describeNamespaces, writeAndSummarise, type OutputFlags } from './write.js';

export const run: Action<SiteFlags & OutputFlags> = async (session, args, flags) => {
  const { inputs, builtin } = chooseInputs(args, session);
  const library = await session.load(inputs, { builtin });
  const settings = settingsFrom(flags, session.config);
  await writeAndSummarise(
    session,
    flags,
    (output) => writeSite(library, { ...settings, ...output }),
    () => ({ what: `the site for ${describeNamespaces(library, settings.deps)}` }),
  );
};
