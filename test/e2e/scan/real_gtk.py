"""Looks names up in the GTK whose version is the first argument. The second is a file of JSON."""
import json
import sys

import gi

gi.require_version('Gtk', sys.argv[1])
from gi.repository import GObject, Gtk

IS_GTK_3 = sys.argv[1] == '3.0'
Gtk.init(None) if IS_GTK_3 else Gtk.init()
BUILDER = Gtk.Builder()
with open(sys.argv[2], encoding='utf-8') as file:
    INPUT = json.load(file)


def type_named(name):
    gtype = BUILDER.get_type_from_name(name) if name else GObject.TYPE_INVALID
    return None if gtype == GObject.TYPE_INVALID else gtype


def property_of(gtype, name):
    specs = GObject.list_properties(gtype) if gtype else []
    return next((spec for spec in specs if spec.name == name.replace('_', '-')), None)


def has_signal(gtype, name):
    # Listing the properties loads the class, and with it the signals.
    return bool(gtype and GObject.list_properties(gtype) and GObject.signal_lookup(name, gtype))
