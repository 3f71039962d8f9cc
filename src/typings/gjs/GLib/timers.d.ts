declare namespace Gjs {
  /** A timer is a source of the main loop. */
  type TimerSource = import('gi://GLib?version=2.0').GLib.Source;

  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Timer extends TimerSource {}
}
