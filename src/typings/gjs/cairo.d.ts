/* eslint-disable no-unused-private-class-members -- `#private` keeps other objects from passing for these. */

/** 2D drawing. GJS binds cairo by hand, with names in camel case. */
declare module 'cairo' {
  import GObject from 'gi://GObject?version=2.0';

  export namespace Cairo {
    /** A position or a distance. */
    type Point = [x: number, y: number];

    /** The corners of a box. */
    type Extents = [left: number, top: number, right: number, bottom: number];

    /** A box of whole pixels. */
    interface Rectangle {
      x: number;
      y: number;
      width: number;
      height: number;
    }

    /** The box around some text, relative to its origin, and how far it moves the current point. */
    interface TextExtents {
      xBearing: number;
      yBearing: number;
      width: number;
      height: number;
      xAdvance: number;
      yAdvance: number;
    }

    /** How edges are smoothed. */
    enum Antialias {
      DEFAULT = 0,
      NONE = 1,
      GRAY = 2,
      SUBPIXEL = 3,
    }

    /** Whether a surface holds colour, opacity or both. */
    enum Content {
      COLOR = 0x1000,
      ALPHA = 0x2000,
      COLOR_ALPHA = 0x3000,
    }

    /** What a pattern shows outside its own area. */
    enum Extend {
      NONE = 0,
      REPEAT = 1,
      REFLECT = 2,
      PAD = 3,
    }

    /** Which parts of a path that crosses itself are inside it. */
    enum FillRule {
      WINDING = 0,
      EVEN_ODD = 1,
    }

    /** How a pattern is sampled when it is scaled. */
    enum Filter {
      FAST = 0,
      GOOD = 1,
      BEST = 2,
      NEAREST = 3,
      BILINEAR = 4,
      GAUSSIAN = 5,
    }

    /** The slant of a font. */
    enum FontSlant {
      NORMAL = 0,
      ITALIC = 1,
      OBLIQUE = 2,
    }

    /** The weight of a font. */
    enum FontWeight {
      NORMAL = 0,
      BOLD = 1,
    }

    /** How an image surface stores its pixels. */
    enum Format {
      ARGB32 = 0,
      RGB24 = 1,
      A8 = 2,
      A1 = 3,
    }

    /** The shape of the ends of a line. `SQUASH` is GJS's first name for the square one. */
    enum LineCap {
      BUTT = 0,
      ROUND = 1,
      SQUASH = 2,
    }

    /** The shape of the corners of a line. */
    enum LineJoin {
      MITER = 0,
      ROUND = 1,
      BEVEL = 2,
    }

    /** How what is drawn combines with what is there. */
    enum Operator {
      CLEAR = 0,
      SOURCE = 1,
      OVER = 2,
      IN = 3,
      OUT = 4,
      ATOP = 5,
      DEST = 6,
      DEST_OVER = 7,
      DEST_IN = 8,
      DEST_OUT = 9,
      DEST_ATOP = 10,
      XOR = 11,
      ADD = 12,
      SATURATE = 13,
      MULTIPLY = 14,
      SCREEN = 15,
      OVERLAY = 16,
      DARKEN = 17,
      LIGHTEN = 18,
      COLOR_DODGE = 19,
      COLOR_BURN = 20,
      HARD_LIGHT = 21,
      SOFT_LIGHT = 22,
      DIFFERENCE = 23,
      EXCLUSION = 24,
      HSL_HUE = 25,
      HSL_SATURATION = 26,
      HSL_COLOR = 27,
      HSL_LUMINOSITY = 28,
    }

    /** The kinds of pattern. */
    enum PatternType {
      SOLID = 0,
      SURFACE = 1,
      LINEAR = 2,
      RADIAL = 3,
    }

    /** The kinds of surface. */
    enum SurfaceType {
      IMAGE = 0,
      PDF = 1,
      PS = 2,
      XLIB = 3,
      XCB = 4,
      GLITZ = 5,
      QUARTZ = 6,
      WIN32 = 7,
      BEOS = 8,
      DIRECTFB = 9,
      SVG = 10,
      OS2 = 11,
      WIN32_PRINTING = 12,
      QUARTZ_IMAGE = 13,
    }

    /** Draws on a surface. */
    class Context {
      #private;
      static readonly $gtype: GObject.GType<Context>;
      /** Makes a context that draws on a surface. */
      constructor(target: Surface);
      /** Frees the context now. Call it at the end of a draw function, or memory builds up. */
      $dispose(): void;
      /** Remembers the drawing state. */
      save(): void;
      /** Goes back to the state of the last `save`. */
      restore(): void;
      /** Returns the surface that the context was made for. */
      getTarget(): Surface;
      /** Sends drawing to a temporary surface. */
      pushGroup(): void;
      /** `pushGroup`, choosing what the temporary surface holds. */
      pushGroupWithContent(content: Content): void;
      /** Ends a group and returns what was drawn in it. */
      popGroup(): Pattern;
      /** Ends a group and makes it the source. */
      popGroupToSource(): void;
      /** Returns the surface that drawing goes to now. */
      getGroupTarget(): Surface;
      /** Returns the pattern that is drawn with. */
      getSource(): Pattern;
      /** Draws with a pattern. */
      setSource(pattern: Pattern): void;
      /** Draws with an opaque colour. Each part runs from 0 to 1. */
      setSourceRGB(red: number, green: number, blue: number): void;
      /** Draws with a translucent colour. */
      setSourceRGBA(red: number, green: number, blue: number, alpha: number): void;
      /** Draws with a surface, whose origin is put at a point. */
      setSourceSurface(surface: Surface, x: number, y: number): void;
      /** Returns how edges are smoothed. */
      getAntialias(): Antialias;
      /** Sets how edges are smoothed. */
      setAntialias(value: Antialias): void;
      /** Returns which parts of a path are filled. */
      getFillRule(): FillRule;
      /** Sets which parts of a path are filled. */
      setFillRule(value: FillRule): void;
      /** Returns the shape of line ends. */
      getLineCap(): LineCap;
      /** Sets the shape of line ends. */
      setLineCap(value: LineCap): void;
      /** Returns the shape of corners. */
      getLineJoin(): LineJoin;
      /** Sets the shape of corners. */
      setLineJoin(value: LineJoin): void;
      /** Returns the width of lines. */
      getLineWidth(): number;
      /** Sets the width of lines. */
      setLineWidth(value: number): void;
      /** Returns how long a pointed corner may be before it is cut off. */
      getMiterLimit(): number;
      /** Sets how long a pointed corner may be before it is cut off. */
      setMiterLimit(value: number): void;
      /** Returns how drawing combines with what is there. */
      getOperator(): Operator;
      /** Sets how drawing combines with what is there. */
      setOperator(value: Operator): void;
      /** Returns how closely curves are followed, in pixels. */
      getTolerance(): number;
      /** Sets how closely curves are followed, in pixels. */
      setTolerance(value: number): void;
      /** Sets the lengths of dashes and gaps. An empty array draws solid lines. */
      setDash(dashes: readonly number[], offset: number): void;
      /** Returns the number of lengths in the dash pattern. */
      getDashCount(): number;
      /** Empties the path. */
      newPath(): void;
      /** Starts a new piece of the path, with no current point. */
      newSubPath(): void;
      /** Adds a line back to the start of this piece of the path. */
      closePath(): void;
      /** Starts a new piece of the path at a point. */
      moveTo(x: number, y: number): void;
      /** Adds a line. */
      lineTo(x: number, y: number): void;
      /** Adds a cubic Bézier curve. */
      curveTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
      /** `moveTo`, relative to the current point. */
      relMoveTo(dx: number, dy: number): void;
      /** `lineTo`, relative to the current point. */
      relLineTo(dx: number, dy: number): void;
      /** `curveTo`, relative to the current point. */
      relCurveTo(
        dx1: number,
        dy1: number,
        dx2: number,
        dy2: number,
        dx3: number,
        dy3: number,
      ): void;
      /** Adds a clockwise arc around a point. Angles are in radians. */
      arc(x: number, y: number, radius: number, start: number, end: number): void;
      /** Adds an anticlockwise arc. */
      arcNegative(x: number, y: number, radius: number, start: number, end: number): void;
      /** Adds a closed rectangle. */
      rectangle(x: number, y: number, width: number, height: number): void;
      /** Adds a copied path. */
      appendPath(path: Path): void;
      /** Returns a copy of the path. */
      copyPath(): Path;
      /** Returns a copy of the path, with lines in place of its curves. */
      copyPathFlat(): Path;
      /** Whether the path has a current point. */
      hasCurrentPoint(): boolean;
      /** Returns the current point. */
      getCurrentPoint(): Point;
      /** Returns the box around the path. */
      pathExtents(): Extents;
      /** Fills the path, and empties it. */
      fill(): void;
      /** Fills the path, and keeps it. */
      fillPreserve(): void;
      /** Returns the box around what `fill` would cover. */
      fillExtents(): Extents;
      /** Whether `fill` would cover a point. */
      inFill(x: number, y: number): boolean;
      /** Draws the path's outline, and empties it. */
      stroke(): void;
      /** Draws the path's outline, and keeps it. */
      strokePreserve(): void;
      /** Returns the box around what `stroke` would cover. */
      strokeExtents(): Extents;
      /** Whether `stroke` would cover a point. */
      inStroke(x: number, y: number): boolean;
      /** Confines drawing to the path, and empties it. */
      clip(): void;
      /** Confines drawing to the path, and keeps it. */
      clipPreserve(): void;
      /** Returns the box around the area that can be drawn on. */
      clipExtents(): Extents;
      /** Lets drawing reach the whole surface again. */
      resetClip(): void;
      /** Covers the whole clip area with the source. */
      paint(): void;
      /** `paint`, at an opacity from 0 to 1. */
      paintWithAlpha(alpha: number): void;
      /** Paints through the opacity of a pattern. */
      mask(pattern: Pattern): void;
      /** Paints through the opacity of a surface. */
      maskSurface(surface: Surface, x: number, y: number): void;
      /** Moves the origin. */
      translate(dx: number, dy: number): void;
      /** Stretches the axes. */
      scale(x: number, y: number): void;
      /** Turns the axes, in radians. */
      rotate(angle: number): void;
      /** Undoes every transformation. */
      identityMatrix(): void;
      /** Converts a point to the surface's coordinates. */
      userToDevice(x: number, y: number): Point;
      /** Converts a distance to the surface's coordinates. */
      userToDeviceDistance(dx: number, dy: number): Point;
      /** Converts a point from the surface's coordinates. */
      deviceToUser(x: number, y: number): Point;
      /** Converts a distance from the surface's coordinates. */
      deviceToUserDistance(dx: number, dy: number): Point;
      /** Chooses the font of `showText`. */
      selectFontFace(family: string, slant: FontSlant, weight: FontWeight): void;
      /** Sets the size of the font. */
      setFontSize(size: number): void;
      /** Draws text at the current point. PangoCairo does more. */
      showText(text: string): void;
      /** Measures text. */
      textExtents(text: string): TextExtents;
      /** Ends the page, and starts a blank one. */
      showPage(): void;
      /** Ends the page, and starts one with the same contents. */
      copyPage(): void;
    }

    /** A copy of the path of a context. */
    class Path {
      #private;
      protected constructor();
    }

    /** Something to draw on. */
    class Surface {
      #private;
      static readonly $gtype: GObject.GType<Surface>;
      protected constructor();
      /** Returns the kind of surface. */
      getType(): SurfaceType;
      /** Returns what is added to coordinates. */
      getDeviceOffset(): Point;
      /** Sets what is added to coordinates. */
      setDeviceOffset(x: number, y: number): void;
      /** Returns what coordinates are multiplied by. */
      getDeviceScale(): Point;
      /** Sets what coordinates are multiplied by. */
      setDeviceScale(x: number, y: number): void;
      /** Saves the surface as a PNG file. */
      writeToPNG(path: string): void;
    }

    /** Pixels in memory. */
    class ImageSurface extends Surface {
      #private;
      /** Makes a blank image. */
      constructor(format: Format, width: number, height: number);
      /** Loads a PNG file. */
      static createFromPNG(path: string): ImageSurface;
      /** The same as the static method. */
      createFromPNG(path: string): ImageSurface;
      /** Returns how the pixels are stored. */
      getFormat(): Format;
      /** Returns the width in pixels. */
      getWidth(): number;
      /** Returns the height in pixels. */
      getHeight(): number;
      /** Returns the number of bytes in a row. */
      getStride(): number;
    }

    /** A PDF file. */
    class PDFSurface extends Surface {
      #private;
      /** Starts a file. The size is in points. */
      constructor(path: string, width: number, height: number);
    }

    /** A PostScript file. */
    class PSSurface extends Surface {
      #private;
      /** Starts a file. The size is in points. */
      constructor(path: string, width: number, height: number);
    }

    /** An SVG file. */
    class SVGSurface extends Surface {
      #private;
      /** Starts a file. The size is in points. */
      constructor(path: string, width: number, height: number);
    }

    /** Something to draw with. */
    class Pattern {
      #private;
      static readonly $gtype: GObject.GType<Pattern>;
      protected constructor();
      /** Returns the kind of pattern. */
      getType(): PatternType;
    }

    /** One colour. */
    class SolidPattern extends Pattern {
      #private;
      protected constructor();
      /** Makes an opaque colour. */
      static createRGB(red: number, green: number, blue: number): SolidPattern;
      /** Makes a translucent colour. */
      static createRGBA(red: number, green: number, blue: number, alpha: number): SolidPattern;
    }

    /** The contents of a surface. */
    class SurfacePattern extends Pattern {
      #private;
      /** Makes a pattern of a surface. */
      constructor(surface: Surface);
      /** Returns what shows outside the surface. */
      getExtend(): Extend;
      /** Sets what shows outside the surface. */
      setExtend(extend: Extend): void;
      /** Returns how the surface is sampled. */
      getFilter(): Filter;
      /** Sets how the surface is sampled. */
      setFilter(filter: Filter): void;
    }

    /** Colours that blend into each other. */
    class Gradient extends Pattern {
      #private;
      protected constructor();
      /** Puts an opaque colour at an offset from 0 to 1. */
      addColorStopRGB(offset: number, red: number, green: number, blue: number): void;
      /** Puts a translucent colour at an offset from 0 to 1. */
      addColorStopRGBA(
        offset: number,
        red: number,
        green: number,
        blue: number,
        alpha: number,
      ): void;
    }

    /** A gradient along a line. */
    class LinearGradient extends Gradient {
      #private;
      /** Makes a gradient between two points. */
      constructor(x0: number, y0: number, x1: number, y1: number);
    }

    /** A gradient between circles. */
    class RadialGradient extends Gradient {
      #private;
      /** Makes a gradient between two circles. */
      constructor(x0: number, y0: number, radius0: number, x1: number, y1: number, radius1: number);
    }

    /** An area made of boxes of whole pixels. */
    class Region {
      #private;
      static readonly $gtype: GObject.GType<Region>;
      /** Makes an empty region. */
      constructor();
      /** Returns the number of boxes in the region. */
      numRectangles(): number;
      /** Returns one of the boxes. */
      getRectangle(index: number): Rectangle;
      /** Adds another region. */
      union(other: Region): void;
      /** Adds a box. */
      unionRectangle(rectangle: Rectangle): void;
      /** Takes another region away. */
      subtract(other: Region): void;
      /** Takes a box away. */
      subtractRectangle(rectangle: Rectangle): void;
      /** Keeps what is also in another region. */
      intersect(other: Region): void;
      /** Keeps what is also in a box. */
      intersectRectangle(rectangle: Rectangle): void;
      /** Keeps what is in either the region or another region, but not in both. */
      xor(other: Region): void;
      /** Keeps what is in either the region or a box, but not in both. */
      xorRectangle(rectangle: Rectangle): void;
    }
  }
  export default Cairo;
}
