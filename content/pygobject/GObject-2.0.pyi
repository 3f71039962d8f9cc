class Property:
    """Declares a GObject property in the body of a class that derives from `GObject.Object`.

    Assign it to store a value, or decorate a method to compute one. Setting the property emits
    `notify`, so it can be bound and watched as any other can.

    ```python
    class Counter(GObject.Object):
        count = GObject.Property(type=int, default=0, minimum=0)

        @GObject.Property(type=str)
        def caption(self):
            return f'{self.count} clicks'

    counter = Counter(count=2)
    assert counter.props.caption == '2 clicks'
    ```
    """
    def __init__(getter: Callable | None = None, setter: Callable | None = None, type: type | GObject.GType | None = None, default: Any = None, nick: str = '', blurb: str = '', flags: GObject.ParamFlags = GObject.ParamFlags.READWRITE, minimum: float | None = None, maximum: float | None = None) -> None:
        """`type` is `int`, `float`, `bool`, `str`, `object`, a GObject class or a GType. A `bool` and an enum need a `default`."""
    def setter(fset: Callable) -> GObject.Property:
        """Decorates the method that sets a computed property. Without one, it is read-only."""

class Signal:
    """Declares a signal in the body of a class. A method that it decorates is the default handler, and names the signal.

    ```python
    class Door(GObject.Object):
        knocked = GObject.Signal(arg_types=(int,))

    door = Door()
    door.connect('knocked', lambda door, times: print(times))
    door.emit('knocked', 3)
    ```
    """
    def __init__(name: str = '', func: Callable | None = None, flags: GObject.SignalFlags = GObject.SignalFlags.RUN_FIRST, return_type: type | None = None, arg_types: Sequence[type] | None = None, doc: str = '', accumulator: Callable | None = None, accu_data: Any = None) -> None:
        """A signal with a `return_type` needs `flags=GObject.SignalFlags.RUN_LAST`."""

class SignalOverride(GObject.Signal):
    """Decorates a method that replaces the default handler of an inherited signal of its name."""

class GType:
    """A type of the GObject type system. A class has its own as `__gtype__`, and GObject's are constants such as `GObject.TYPE_STRING`."""
    name: str
    """The name under which the type is registered."""
    pytype: type | None
    """The Python class that stands for it."""
    def is_a(type: GObject.GType | type, /) -> bool:
        """Whether it is that type, derives from it or implements it."""

class Object:
    props: Any
    """The properties as attributes, with `_` for `-`: `button.props.icon_name`."""
    def __init__(**properties: Any) -> None:
        """Every class takes its properties as keywords, construct-only ones included.

        ```python
        action = Gio.SimpleAction(name='save', enabled=False)
        ```
        """
    def connect(detailed_signal: str, handler: Callable, *user_data: Any) -> int:
        """Calls `handler` with the object, the signal's arguments and `user_data`. Returns an id for `disconnect()`."""
    def connect_after(detailed_signal: str, handler: Callable, *user_data: Any) -> int:
        """As `connect()`, but the handler runs after the default one."""
    def connect_object(detailed_signal: str, handler: Callable, object: GObject.Object, *user_data: Any) -> int:
        """As `connect()`, but the handler receives `object` in place of the emitter."""
    def disconnect(handler_id: int) -> None:
        """Removes a handler by its id."""
    def disconnect_by_func(handler: Callable) -> int:
        """Removes every connection of a function."""
    def emit(detailed_signal: str, *args: Any) -> Any:
        """Emits a signal, and returns what its handlers return."""
    def handler_block(handler_id: int) -> ContextManager[None]:
        """Stops a handler from being called, until `handler_unblock()` or the end of a `with` block.

        ```python
        action = Gio.SimpleAction(name='save')
        handler = action.connect('notify::enabled', lambda *_: print('changed'))
        with action.handler_block(handler):
            action.set_enabled(False)
        ```
        """
    def handler_unblock(handler_id: int) -> None:
        """Undoes one `handler_block()`."""
    def handler_block_by_func(handler: Callable) -> int:
        """Blocks every connection of a function."""
    def handler_unblock_by_func(handler: Callable) -> int:
        """Undoes one `handler_block_by_func()`."""
    def handler_is_connected(handler_id: int) -> bool:
        """Whether the handler of that id is still connected."""
    def stop_emission_by_name(detailed_signal: str) -> None:
        """From within a handler, keeps the remaining ones from being called."""
    def get_properties(*names: str) -> tuple[Any, ...]:
        """Reads several properties."""
    def set_properties(**properties: Any) -> None:
        """Sets several properties, and notifies once all are set."""

class Value:
    def __init__(value_type: GObject.GType | type | None = None, py_value: Any = None) -> None:
        """A value of a stated type. PyGObject makes one itself where a function wants it, so this is for types that it can't guess, such as `GObject.TYPE_UINT`."""
    def get_value() -> Any:
        """The content, whatever its type."""
    def set_value(py_value: Any) -> None:
        """Stores a Python value, converted to the type that the value was made with."""

def list_properties(type: type | GObject.GType, /) -> tuple[GObject.ParamSpec, ...]:
    """The properties of a class or interface, inherited ones included."""

def signal_list_names(type_: type | GObject.GType) -> tuple[str, ...]:
    """The names of the signals that a class itself defines."""
