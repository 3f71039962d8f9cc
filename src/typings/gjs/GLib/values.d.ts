declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    /** The largest signed 64-bit integer, which a number cannot hold exactly. */
    const MAXINT64_BIGINT: bigint;
    /** The smallest signed 64-bit integer. */
    const MININT64_BIGINT: bigint;
    /** The largest unsigned 64-bit integer. */
    const MAXUINT64_BIGINT: bigint;

    /** @deprecated It logs an error. Use `String.prototype.trim`. */
    function strstrip(text: string): string;
  }
}
