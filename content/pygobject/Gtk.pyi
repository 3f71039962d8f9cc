class Template:
    """Decorates a widget class, so that each instance is built from a UI definition.

    The class's `__gtype_name__` must be the `class` of the `<template>` element.

    ```python
    @Gtk.Template(string='''
    <interface>
      <template class="Greeter" parent="GtkBox">
        <child>
          <object class="GtkButton" id="button">
            <signal name="clicked" handler="on_clicked"/>
          </object>
        </child>
      </template>
    </interface>''')
    class Greeter(Gtk.Box):
        __gtype_name__ = 'Greeter'
        button = Gtk.Template.Child()

        @Gtk.Template.Callback()
        def on_clicked(self, button):
            button.set_label('Hello')

    greeter = Greeter()
    greeter.button.emit('clicked')
    assert greeter.button.get_label() == 'Hello'
    ```
    """
    def __init__(*, string: str = ..., filename: str = ..., resource_path: str = ...) -> None:
        """Takes exactly one of the three. A resource must be registered before the class is defined."""
    def Child(name: str | None = None, *, internal: bool = False) -> Any:
        """An attribute that holds the template's object whose id is the attribute's name, or `name`."""
    def Callback(name: str | None = None) -> Callable:
        """Decorates the method that a `handler` in the template names. The parentheses are needed."""

class TreeModel:
    def __len__() -> int:
        """`len(model)` counts the rows at the top level."""
    def __iter__() -> Iterator[Gtk.TreeModelRow]:
        """`for row in model` visits the rows at the top level."""
    def __getitem__(key: Gtk.TreeIter | Gtk.TreePath | str | int) -> Gtk.TreeModelRow:
        """`model[key][column]` reads a cell, and can be assigned to.

        ```python
        store = Gtk.ListStore(str, int)
        store.append(['Apples', 3])
        store[0][1] += 1
        assert [list(row) for row in store] == [['Apples', 4]]
        ```
        """
    def __setitem__(key: Gtk.TreeIter | Gtk.TreePath | str | int, value: Sequence[Any]) -> None:
        """`model[key] = values` sets every column of a row."""
    def __delitem__(key: Gtk.TreeIter | Gtk.TreePath | str | int) -> None:
        """`del model[key]` removes a row from a store."""

class TreeModelRow:
    """One row of a `Gtk.TreeModel`, as a sequence of its columns."""
    def iterchildren() -> Iterator[Gtk.TreeModelRow]:
        """Visits the rows directly under this one."""
    path: Gtk.TreePath
    """Where the row is."""
    parent: Gtk.TreeModelRow | None
    """The row that holds it."""
    next: Gtk.TreeModelRow | None
    """The row after it, at the same level."""

class ListStore:
    def __init__(*column_types: type | GObject.GType) -> None:
        """`Gtk.ListStore(str, int)` has a column of each type."""

class TreeStore:
    def __init__(*column_types: type | GObject.GType) -> None:
        """`Gtk.TreeStore(str, int)` has a column of each type."""

class TreePath:
    def __new__(path: int | str | Iterable[int] = 0) -> Gtk.TreePath:
        """From `2`, `'2:0'` or `(2, 0)`. Paths compare with `==` and `<`."""
    def __getitem__(index: int) -> int:
        """A path is a sequence of its indices."""

class TreeViewColumn:
    def __init__(title: str = '', cell_renderer: Gtk.CellRenderer | None = None, **attributes: int) -> None:
        """Each keyword ties a property of the renderer to a column of the model: `text=0`."""
