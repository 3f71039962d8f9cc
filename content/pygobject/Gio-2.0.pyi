class ListModel:
    def __len__() -> int:
        """`len(model)` counts the items. An empty model is false, so test for a missing one with `is None`."""
    def __getitem__(key: int | slice) -> GObject.Object | list[GObject.Object]:
        """`model[-1]` and `model[1:3]` work as on a list."""
    def __iter__() -> Iterator[GObject.Object]:
        """`for item in model` visits each item."""
    def __contains__(item: GObject.Object) -> bool:
        """`item in model` raises `TypeError` for an object that isn't of the model's item type."""

class ListStore:
    def __setitem__(key: int | slice, value: GObject.Object | Iterable[GObject.Object]) -> None:
        """`store[:] = items` replaces a range, with one `items-changed`.

        ```python
        store = Gio.ListStore(item_type=Gio.File)
        store[:] = [Gio.File.new_for_path(name) for name in 'abc']
        del store[0]
        assert [file.get_basename() for file in store] == ['b', 'c']
        ```
        """
    def __delitem__(key: int | slice) -> None:
        """`del store[key]` removes an item or a range."""

class Settings:
    def __getitem__(key: str) -> Any:
        """`settings[key]` gives the unpacked value, and raises `KeyError` where C would abort."""
    def __setitem__(key: str, value: Any) -> None:
        """`settings[key] = value` packs it by the schema, and raises `ValueError` outside the key's range."""
    def __contains__(key: str) -> bool:
        """`key in settings` asks the schema."""
    def keys() -> list[str]:
        """The keys of the schema."""

class FileEnumerator:
    def __iter__() -> Iterator[Gio.FileInfo]:
        """`for info in enumerator` blocks on each file in turn."""

class DataInputStream:
    def __iter__() -> Iterator[str]:
        """`for line in stream` reads UTF-8 lines, without their ends.

        Since 3.50.
        """

class File:
    def __fspath__() -> str:
        """A local file can be passed to `open()` and `pathlib.Path()`.

        Since 3.50.
        """
    def __truediv__(subpath: str) -> Gio.File:
        """`folder / 'name'` is a file within a folder.

        Since 3.58.
        """

class DBusProxy:
    def __getattr__(name: str) -> Callable:
        """Each D-Bus method is a method of the proxy. It takes a type string and then the arguments, as in `proxy.GetNameOwner('(s)', name)`, and blocks unless given a `result_handler`."""

class Application:
    def create_asyncio_task(coro: Coroutine) -> asyncio.Task:
        """Runs a coroutine, and holds the application until it ends.

        Since 3.52.
        """
