declare namespace Gjs {
  interface TextDecoder {
    /**
     * Returns the string that some bytes spell.
     * @since GJS 1.82
     */
    decode(input: import('gi://GLib?version=2.0').GLib.Bytes): string;
  }
}
