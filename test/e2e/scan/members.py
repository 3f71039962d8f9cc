"""For each receiver and symbol, prints whether code can still set the property or use the signal."""
import json

from real_gtk import INPUT, GObject, has_signal, property_of, type_named


def answer(receiver, symbol):
    gtype = type_named(receiver or symbol.split(':')[0])
    name = symbol.split(':')[-1]
    if '::' in symbol:
        return 'writable' if has_signal(gtype, name) else 'absent'
    spec = property_of(gtype, name) if symbol.count(':') == 1 else None
    return 'writable' if spec and spec.flags & GObject.ParamFlags.WRITABLE else 'absent'


print(json.dumps([answer(*each) for each in INPUT]))
