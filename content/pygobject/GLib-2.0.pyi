class Error:
    domain: str
    """The name of the error's domain. Every function that C lets fail with a `GError` raises this exception."""
    code: int
    """A value of the domain's enumeration. Test both with `matches()`."""
    message: str
    """A text for people."""

class Variant:
    def __new__(format_string: str, value: Any) -> GLib.Variant:
        """Packs a Python value by a type string. Tuples, lists and dictionaries nest.

        ```python
        options = GLib.Variant('a{sv}', {'size': GLib.Variant('i', 12)})
        assert options.unpack() == {'size': 12}
        ```
        """
    def unpack() -> Any:
        """The content as Python values, to any depth."""
    def keys() -> list[Any]:
        """The keys of a dictionary."""
    def __getitem__(key: str | int) -> Any:
        """`variant[key]` unpacks one item of an array, a tuple or a dictionary."""
    def __len__() -> int:
        """`len(variant)` counts the items of a container, or the characters of a string."""
    def __bool__() -> bool:
        """A variant is as true as its content, so test for a missing one with `is None`."""

class MainLoop:
    def __new__(context: GLib.MainContext | None = None) -> GLib.MainLoop:
        """A loop that isn't running yet. Ctrl+C ends its `run()` with `KeyboardInterrupt`."""

class IOChannel:
    def __new__(filedes: int | None = None, filename: str | None = None, mode: str | None = None, hwnd: int | None = None) -> GLib.IOChannel:
        """Opens a file descriptor, a file or a window handle."""
    def readline(size_hint: int = -1) -> str:
        """The next line, or `''` at the end."""
    def writelines(lines: Iterable[str | bytes]) -> None:
        """Writes each text, and adds no line ends."""
    def __iter__() -> Iterator[str]:
        """`for line in channel` reads to the end."""

class Idle(GLib.Source):
    """A source that is ready whenever nothing more urgent is."""
    def __init__(priority: int = 0) -> None:
        """Give it a function with `set_callback()`, and start it with `attach()`."""

class Timeout(GLib.Source):
    """A source that is ready at an interval."""
    def __init__(interval: int = 0, priority: int = 0) -> None:
        """`interval` is in milliseconds."""
