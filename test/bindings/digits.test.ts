import { expect, it } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.js';
import { textOf } from '../../src/bindings/tokens.js';
import { scopeWith } from '../support/gir.js';

const scope = scopeWith(`
  <enumeration name="80211Mode" glib:type-name="Demo80211Mode" glib:get-type="m"><member name="adhoc" value="1"/></enumeration>
  <function name="8021x_mode"><return-value><type name="80211Mode"/></return-value></function>`);

/** A word that starts with a digit, other than in quotes or after Vala's escape. */
const BARE = /(?<![\w'"@$])8021/;

it.each(BINDINGS)('writes a name that starts with a digit as $id can', (binding) => {
  for (const entry of scope.namespace.entries) {
    const { declarations } = binding.present(scope, { entry });
    const text = declarations.map(textOf).join('\n');
    expect(binding.mention(scope, { entry })).not.toMatch(BARE);
    // Python has such a name as it is, and reaches it by `getattr`.
    expect(binding.id === 'python' ? text.replace(/^(class )?\w+/, '') : text).not.toMatch(BARE);
  }
});
