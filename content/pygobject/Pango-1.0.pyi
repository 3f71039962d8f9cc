class FontDescription:
    def __new__(string: str | None = None) -> Pango.FontDescription:
        """`Pango.FontDescription('Sans Bold 12')` parses a description."""

class Layout:
    def __new__(context: Pango.Context) -> Pango.Layout:
        """A layout without text."""
