"""Answers python.ts: reads a JSON list of names, and says what PyGObject makes of each."""
import importlib
import json
import sys
import warnings

import gi

warnings.simplefilter('ignore')
namespace, version = sys.argv[1:]
gi.require_version(namespace, version)
module = importlib.import_module('gi.repository.' + namespace)
from gi.repository import GObject


def count_arguments(function, hidden):
    """PyGObject checks the count before the keywords, so an unknown keyword stops every call."""
    for count in range(64):
        try:
            function(*[None] * count, no_such_keyword=None)
        except TypeError as error:
            if 'unexpected keyword' not in str(error):
                return str(count - 1 - hidden) + ('+' if 'variable user data' in str(error) else '')
    return 'unknown'


def probe_function(function, is_bound):
    if not isinstance(function, gi._gi.FunctionInfo):
        return {'exists': callable(function), 'overridden': True}
    takes_self = function.is_method() and not is_bound
    return {'exists': True, 'arguments': count_arguments(function, int(takes_self))}


def probe(kind, owner, name, mention):
    if kind == 'callback':
        # A callback type is known to the typelib, but is not an attribute of the module.
        return {'exists': gi.Repository.get_default().find_by_name(namespace, name) is not None}
    if kind in ('property', 'signal', 'vfunc'):
        info = gi.Repository.get_default().find_by_name(namespace, owner)
        holder = getattr(module, owner)
        if kind == 'vfunc':
            return {'exists': any('do_' + each.get_name() == name for each in info.get_vfuncs())}
        # Listing the properties also runs the class initializer, which creates the signals.
        properties = GObject.list_properties(holder)
        if kind == 'signal':
            return {'exists': GObject.signal_lookup(name, holder) != 0}
        return {'exists': any('props.' + each.name.replace('-', '_') == name for each in properties)}
    found = eval(mention.removesuffix('()'), {namespace: module})
    if not mention.endswith('()'):
        return {'exists': True}
    # A method of a class struct is reached through the class, which it is then bound to.
    return probe_function(found, is_bound=not mention.startswith(f'{namespace}.{owner}.'))


def answer(question):
    try:
        return probe(**question)
    except (AttributeError, NotImplementedError, RuntimeError, SyntaxError, TypeError):
        return {'exists': False}


def function_symbols():
    for info in gi.Repository.get_default().get_infos(namespace):
        if isinstance(info, gi._gi.FunctionInfo):
            yield info.get_symbol()
        elif hasattr(info, 'get_methods'):
            yield from (method.get_symbol() for method in info.get_methods())


answers = [answer(question) for question in json.load(sys.stdin)]
json.dump({'answers': answers, 'symbols': sorted(set(function_symbols()))}, sys.stdout)
