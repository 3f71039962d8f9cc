class Container:
    def __iter__() -> Iterator[Gtk.Widget]:
        """`for child in container` visits its children."""
    def __len__() -> int:
        """`len(container)` counts its children. An empty container is still true."""
    def __contains__(child: Gtk.Widget) -> bool:
        """`child in container` is true for a direct child."""
