class RGBA:
    def __init__(red: float = 1.0, green: float = 1.0, blue: float = 1.0, alpha: float = 1.0) -> None:
        """Each part is from 0 to 1. Colours compare with `==`."""
    def __iter__() -> Iterator[float]:
        """`context.set_source_rgba(*colour)` spreads the four parts."""
