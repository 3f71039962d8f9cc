// GJS lays its hand-written module over the library.

declare module 'gi://cairo?version=1.0' {
  import Cairo from 'cairo';

  export namespace cairo {
    export import Antialias = Cairo.Antialias;
    export import Content = Cairo.Content;
    export import Extend = Cairo.Extend;
    export import FillRule = Cairo.FillRule;
    export import Filter = Cairo.Filter;
    export import FontSlant = Cairo.FontSlant;
    export import FontWeight = Cairo.FontWeight;
    export import Format = Cairo.Format;
    export import LineCap = Cairo.LineCap;
    export import LineJoin = Cairo.LineJoin;
    export import Operator = Cairo.Operator;
    export import PatternType = Cairo.PatternType;
    export import SurfaceType = Cairo.SurfaceType;
    export import Context = Cairo.Context;
    export import Path = Cairo.Path;
    export import Region = Cairo.Region;
    export import Surface = Cairo.Surface;
    export import ImageSurface = Cairo.ImageSurface;
    export import PDFSurface = Cairo.PDFSurface;
    export import PSSurface = Cairo.PSSurface;
    export import SVGSurface = Cairo.SVGSurface;
    export import Pattern = Cairo.Pattern;
    export import SolidPattern = Cairo.SolidPattern;
    export import SurfacePattern = Cairo.SurfacePattern;
    export import Gradient = Cairo.Gradient;
    export import LinearGradient = Cairo.LinearGradient;
    export import RadialGradient = Cairo.RadialGradient;
  }
}
