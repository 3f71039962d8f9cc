import { plural } from '../model/wording.js';
import { absentFolders, listNamespaces } from '../api/load.js';
import { oneLine } from './reporter.js';
import type { Action } from './session.js';

export const run: Action<object> = async ({ loadOptions, reporter, colors, print }) => {
  reporter.warn(absentFolders(loadOptions));
  const found = listNamespaces(loadOptions);
  const width = found.reduce((most, { id }) => Math.max(most, id.length), 0);
  print(
    found.map(({ id, file }) => `${id.padEnd(width)}  ${colors.dim(oneLine(file))}\n`).join(''),
  );
  reporter.info(
    found.length > 0
      ? `${plural(found.length, 'namespace')} found`
      : 'No GIR files were found. Install a development package such as libgtk-4-dev, pass -g DIR, or use --builtin.',
  );
};
