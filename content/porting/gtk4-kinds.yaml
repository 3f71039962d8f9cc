# What is true of one kind of change, whichever symbol it befalls.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [Gtk*]
    kinds: [modifier-changed]
    successors: []
    note: >-
      The class is closed to subclasses. Derive from `GtkWidget` or `GObject`, hold an instance of
      the class, and connect to its signals.

  - symbols: [gtk_*, Gtk*]
    kinds: [nullability-changed]
    successors: []
    note: >-
      The annotation now says where `NULL` can occur. Handle a missing value, which bindings such as
      Rust and TypeScript make you do.

  - symbols: [gtk_*, Gtk*]
    kinds: [ownership-changed]
    successors: []
    note: >-
      The annotation of who owns the value changed, and bindings follow it by themselves. In C,
      check whether you now hold a reference to release.

  - symbols: [Gtk*]
    kinds: [default-changed]
    successors: []
    note: >-
      Where you relied on the old default, set the property yourself.

  - symbols: [Gtk*::move-cursor, GtkTreeViewClass.move_cursor]
    kinds: [signature-changed]
    successors: []
    note: >-
      The handler also learns whether the move extends or modifies the selection. Add the two
      parameters.

  - symbols: [GTK_*]
    kinds: [value-changed]
    successors: []
    note: >-
      Only the number changed. Use the name, and convert numbers that you stored or wrote into UI
      files.
