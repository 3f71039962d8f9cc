"""Answers python.ts: reads a JSON list of names, and says what PyGObject makes of each."""
import ast
import enum
import importlib
import inspect
import json
import sys
import warnings

import gi

warnings.simplefilter('ignore')
namespace, version = sys.argv[1:]
gi.require_version(namespace, version)
module = importlib.import_module('gi.repository.' + namespace)
from gi.repository import GObject

repository = gi.Repository.get_default()


class Names(dict):
    """What an expression of girdoc's may use: the loaded namespaces, and `enum`."""

    def __missing__(self, name):
        if name in repository.get_loaded_namespaces():
            return importlib.import_module('gi.repository.' + name)
        return {'enum': enum}[name]


def value_of(text):
    return eval(text, {}, Names())


def count_arguments(function, hidden):
    """PyGObject checks the count before the keywords, so an unknown keyword stops every call."""
    for count in range(64):
        try:
            function(*[None] * count, no_such_keyword=None)
        except TypeError as error:
            if 'unexpected keyword' not in str(error):
                return str(count - 1 - hidden) + ('+' if 'variable user data' in str(error) else '')
    return 'unknown'


def shown_parameters(parameter_list):
    """Has Python read girdoc's parameter list, without the types."""
    tree = ast.parse(f'def shown{parameter_list}: pass')
    for node in ast.walk(tree):
        if isinstance(node, ast.arg):
            node.annotation = None
    names = Names()
    exec(compile(tree, 'shown', 'exec'), {}, names)
    return list(inspect.signature(names['shown']).parameters.values())


def compare_override(function, parameter_list):
    """The difference from inspect.signature, '' for none, or None where that tells nothing."""
    if not inspect.isfunction(getattr(function, '__func__', function)):
        return None
    real = list(inspect.signature(function, follow_wrapped=False).parameters.values())
    real = [each.replace(annotation=each.empty) for each in real if each.name != 'self']
    if [each.kind.name for each in real] == ['VAR_POSITIONAL', 'VAR_KEYWORD']:
        return None
    shown = shown_parameters(parameter_list)
    if real and real[-1].kind.name == 'VAR_KEYWORD' and shown[-1:] != real[-1:]:
        # Before 3.56, keyword-only parameters were taken out of **kwargs.
        real, shown = real[:-1], [each for each in shown if each.kind.name != 'KEYWORD_ONLY']
    return '' if shown == real else str(inspect.Signature(real))


def probe_function(function, is_bound, parameter_list):
    # An override that only changes the result keeps the introspected function here.
    function = inspect.unwrap(function, stop=lambda each: not is_pass_through(each))
    if not isinstance(function, gi._gi.FunctionInfo):
        return {'exists': callable(function), 'override': compare_override(function, parameter_list)}
    if namespace == 'GObject' and gi.version_info < (3, 50):
        # PyGObject before 3.50 aborts on preparing some of GObject's calls.
        return {'exists': True}
    takes_self = function.is_method() and not is_bound
    answer = {'exists': True, 'arguments': count_arguments(function, int(takes_self))}
    if hasattr(function, 'get_finish_func'):
        answer['isAwaitable'] = function.get_finish_func() is not None
    return answer


def is_pass_through(function):
    return inspect.isfunction(function) and function.__code__.co_argcount == 0


def probe(kind, owner, name, mention, parameters=None, bases=()):
    if kind == 'callback':
        # A callback type is known to the typelib, but is not an attribute of the module.
        return {'exists': repository.find_by_name(namespace, name) is not None}
    if kind in ('property', 'signal', 'vfunc'):
        info = repository.find_by_name(namespace, owner)
        holder = getattr(module, owner)
        if kind == 'vfunc':
            return {'exists': any('do_' + each.get_name() == name for each in info.get_vfuncs())}
        # Listing the properties also runs the class initializer, which creates the signals.
        properties = GObject.list_properties(holder)
        if kind == 'signal':
            return {'exists': GObject.signal_lookup(name, holder) != 0}
        return {'exists': any('props.' + each.name.replace('-', '_') == name for each in properties)}
    found = value_of(mention.removesuffix('()'))
    if not mention.endswith('()'):
        has_bases = all(issubclass(found, value_of(base)) for base in bases)
        return {'exists': True, 'hasBases': has_bases if bases else None}
    # A method of a class struct is reached through the class, which it is then bound to.
    return probe_function(found, not mention.startswith(f'{namespace}.{owner}.'), parameters)


def answer(question):
    try:
        return probe(**question)
    except (AttributeError, NotImplementedError, RuntimeError, SyntaxError, TypeError):
        return {'exists': False}


def function_symbols():
    for info in repository.get_infos(namespace):
        if isinstance(info, gi._gi.FunctionInfo):
            yield info.get_symbol()
        elif hasattr(info, 'get_methods'):
            yield from (method.get_symbol() for method in info.get_methods())


def is_written_by_hand(path):
    """Whether the overrides define a function under this very name, and it isn't a refusal."""
    try:
        function = value_of(path)
    except (AttributeError, NotImplementedError, RuntimeError, SyntaxError):
        return False
    return getattr(function, '__qualname__', '') == path.split('.', 1)[1] and inspect.isfunction(function)


request = json.load(sys.stdin)
json.dump(
    {
        'release': gi.__version__,
        'answers': [answer(question) for question in request['questions']],
        'symbols': sorted(set(function_symbols())),
        'overrides': [path for path in request['denied'] if is_written_by_hand(path)],
    },
    sys.stdout,
)
