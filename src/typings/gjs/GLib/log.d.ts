declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    /**
     * Logs a message that is made of fields.
     * @param fields - `MESSAGE`, and any others of the journal's.
     */
    function log_structured(
      domain: string | null,
      level: LogLevelFlags,
      fields: { [name: string]: string | Uint8Array | Variant },
    ): void;

    /** Sends every log message to a function. It can be set once. */
    function log_set_writer_func(
      writer: (level: LogLevelFlags, fields: { [name: string]: Uint8Array }) => LogWriterOutput,
    ): void;

    /** Like `log_set_writer_func`, with the fields still packed in a dictionary. */
    function log_set_writer_func_variant(
      writer: (level: LogLevelFlags, fields: Variant) => LogWriterOutput,
    ): void;

    /** Sends log messages to GLib's own writer again. */
    function log_set_writer_default(): void;
  }
}
