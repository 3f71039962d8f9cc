class RGBA:
    def __init__(red: float = 1.0, green: float = 1.0, blue: float = 1.0, alpha: float = 1.0) -> None:
        """Each part is from 0 to 1. Earlier releases ignore the arguments: use `parse()` there.

        Since 3.52.
        """
    def __iter__() -> Iterator[float]:
        """`context.set_source_rgba(*colour)` spreads the four parts.

        Since 3.52.
        """

class FileList:
    def __iter__() -> Iterator[Gio.File]:
        """`for file in files` visits each file. `len()` and indexes work too.

        Since 3.50.
        """
