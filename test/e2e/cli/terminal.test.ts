import { expect, it } from 'vitest';
import { girdoc, GIRDOC, run } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

const ON_A_TERMINAL = 'import pty, sys; pty.spawn(sys.argv[1:])';

it('shows progress on a terminal, and only there', async () => {
  const options = { cwd: scratchFolder(), env: { TERM: 'xterm' } };
  const line = ['-c', ON_A_TERMINAL, process.execPath, GIRDOC, 'types', '--no-cache'];
  const { stdout: screen } = await run('/usr/bin/python3', line, options);
  expect(screen).toMatch(
    /Using the installed Gtk-3\.0 and Gtk-4\.0[^]*Writing [█░]+ \d+\/\d+[^]*Wrote typings/,
  );
  expect((await girdoc(['types'], options)).stderr).toMatch(/^Using .*\nWrote .*all unchanged\n$/);
});
