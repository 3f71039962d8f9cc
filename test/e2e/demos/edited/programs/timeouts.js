export default async function ({ GLib, say }) {
  const removed = GLib.timeout_add(GLib.PRIORITY_DEFAULT, 1, () => say('never'));
  say(GLib.source_remove(removed));
  let rounds = 0;
  await new Promise((resolve) => {
    GLib.timeout_add(GLib.PRIORITY_DEFAULT, 2, () => {
      say(`round ${++rounds}`);
      if (rounds < 3) return GLib.SOURCE_CONTINUE;
      GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => void resolve(say('idle')));
      return GLib.SOURCE_REMOVE;
    });
    say('goes on');
  });
  await new Promise((resolve) => GLib.timeout_add(GLib.PRIORITY_DEFAULT, 20, () => void resolve()));
  say(rounds);
}
