class Widget:
    def __iter__() -> Iterator[Gtk.Widget]:
        """`for child in widget` visits its children. To remove them, loop over `list(widget)`.

        ```python
        box = Gtk.Box()
        box.append(Gtk.Label(label='One'))
        for child in list(box):
            box.remove(child)
        ```
        """
    def __contains__(child: Gtk.Widget) -> bool:
        """`child in widget` is true for a direct child."""

class Builder:
    def __init__(scope_object_or_map: Any = None) -> None:
        """Signal handlers that the UI definition names are looked up in this object or dictionary."""
