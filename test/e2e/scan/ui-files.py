"""Prints `file:line` for each class, property, value and signal of some UI files that GTK refuses."""
import json
from xml.parsers import expat

from real_gtk import BUILDER, INPUT, IS_GTK_3, GObject, Gtk, has_signal, property_of, type_named

from gi.repository import GLib

verdicts = {'refused': [], 'ofUnknownClass': []}


def takes_value(spec, text):
    if not spec.value_type.is_a(GObject.TYPE_ENUM) and not spec.value_type.is_a(GObject.TYPE_FLAGS):
        return True
    # GtkBuilder takes any number, and the object then refuses it.
    if text.isdigit() and spec.value_type.name == 'GtkIconSize':
        return int(text) in [getattr(Gtk.IconSize, name) for name in dir(Gtk.IconSize) if name.isupper()]
    try:
        return BUILDER.value_from_string_type(spec.value_type, text)[0]
    except GLib.Error:
        return False


def check(path):
    parser = expat.ParserCreate()
    stack = []

    def start(tag, attributes):
        stack.append({'tag': tag, 'line': parser.CurrentLineNumber, 'text': '', **attributes})

    def text(data):
        stack[-1]['text'] += data

    def type_of(element):
        return type_named(element.get('parent' if element['tag'] == 'template' else 'class'))

    def is_taken(element):
        tag, name = element['tag'], element.get('name')
        if tag in ('object', 'template'):
            return type_of(element)
        if tag == 'signal':
            return has_signal(type_of(stack[-1]), name)
        if tag != 'property':
            return True
        if stack[-1]['tag'] == 'packing':
            return IS_GTK_3
        spec = property_of(type_of(stack[-1]), name)
        value = element['text'].strip()
        return spec and spec.flags & GObject.ParamFlags.WRITABLE and (not value or takes_value(spec, value))

    def end(_tag):
        element = stack.pop()
        place = f"{path}:{element['line']}"
        is_member = element['tag'] in ('property', 'signal') and stack[-1]['tag'] != 'packing'
        if is_member and not type_of(stack[-1]):
            verdicts['ofUnknownClass'].append(place)
        elif not is_taken(element):
            verdicts['refused'].append(place)

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    with open(path, 'rb') as file:
        parser.ParseFile(file)


for each in INPUT:
    check(each)
print(json.dumps(verdicts))
