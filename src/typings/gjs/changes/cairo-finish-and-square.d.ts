declare module 'cairo' {
  export namespace Cairo {
    enum LineCap {
      /**
       * A square end that reaches past the end point.
       * @since GJS 1.76
       */
      SQUARE = 2,
    }

    interface Surface {
      /**
       * Completes any drawing that is pending.
       * @since GJS 1.76
       */
      flush(): void;
      /**
       * Ends the surface, and closes its file.
       * @since GJS 1.76
       */
      finish(): void;
    }
  }
}
