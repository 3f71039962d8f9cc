declare module 'cairo' {
  export namespace Cairo {
    /** The measures of a font. */
    interface FontExtents {
      ascent: number;
      descent: number;
      height: number;
      maxXAdvance: number;
      maxYAdvance: number;
    }

    /** An affine transformation. */
    interface Matrix {
      xx: number;
      yx: number;
      xy: number;
      yy: number;
      x0: number;
      y0: number;
    }

    interface Context {
      /**
       * Adds the outlines of some text to the path.
       * @since GJS 1.90
       */
      textPath(text: string): void;
      /**
       * Measures the font.
       * @since GJS 1.90
       */
      fontExtents(): FontExtents;
      /**
       * Returns how the font is scaled and slanted.
       * @since GJS 1.90
       */
      getFontMatrix(): Matrix;
      /**
       * Sets how the font is scaled and slanted.
       * @since GJS 1.90
       */
      setFontMatrix(matrix: Matrix): void;
    }
  }
}
