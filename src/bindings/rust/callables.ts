import { analyseCall, finishOf, isNamed } from '../../model/call.js';
import { findMember, isEnumeration } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import type { Callback, Entry, Parameter, Signature, VirtualFunction } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { boundName } from '../common/availability.js';
import { withOwnResult } from '../common/constructors.js';
import { lacking, offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, keyword, typeName, type Token } from '../tokens.js';
import { nameByHand, presentByHand } from './by-hand.js';
import {
  CLASS_TRAITS,
  FALLIBLE,
  NEVER_EMPTY,
  OS_TEXT,
  PARTIAL_TRAITS,
  RENAMES,
  SUBCLASSABLE,
  TAKES_SUBTYPES,
  UNCOVERED,
  UNTRUSTED,
  WITHOUT_FIRST,
} from './config.js';
import { functionName } from './names.js';
import {
  arrow,
  closureParts,
  closureType,
  inputsOf,
  lentSlots,
  outcomeAs,
  outcomeOf,
  parameterList,
  SELF,
  STATIC,
  whyUnsafe,
  withoutTextLengths,
  type Outcome,
} from './signature.js';
import { hasTrait, inherent, inTrait, methodOf, traitOf } from './traits.js';
import { argumentType, generic, isMutable, optionalIf, tuple } from './types.js';

const LIFECYCLE = new Set(['copy', 'free', 'ref', 'ref_sink', 'unref']);

function whyReplaced(item: AnyFunction, owner: Entry): string | undefined {
  const isLifecycle =
    item.kind === 'method' && item.parameters.length === 0 && LIFECYCLE.has(item.name);
  const isCounted =
    item.name === 'copy' && (owner.kind !== 'record' || findMember(owner, 'method', 'ref'));
  if (isLifecycle && !isCounted) return 'Rust manages the memory: use clone(), or drop the value.';
  if (/(^|_)error_quark$/.test(item.symbol))
    return 'The error enum implements glib::error::ErrorDomain instead.';
  if (
    item.name.endsWith('_finish') &&
    item.parameters.some(({ type }) => isNamed(type, 'Gio', 'AsyncResult'))
  ) {
    return 'The closure or future of the function that starts the operation receives this result.';
  }
  return undefined;
}

export function whyNoFunction(scope: Scope, item: AnyFunction, owner: Entry): string | undefined {
  if (nameByHand(item, owner)) return undefined;
  return whyReplaced(item, owner) ?? whyUnsafe(scope, item);
}

export function nameOf(scope: Scope, item: AnyFunction, owner: Entry): string {
  const renamed =
    nameByHand(item, owner) ??
    RENAMES.get(`${owner.namespaceId} ${item.symbol}`) ??
    RENAMES.get(item.symbol);
  if (renamed) return renamed;
  const own = boundName(item);
  const name = functionName(scope, own, item);
  // `get_visible` keeps its name where C has an `is_visible` too.
  return name.startsWith('is_') && findMember(owner, 'method', name) ? own : name;
}

/** The signature with the crate's result type, which may be narrower than C's, or optional. */
function corrected(item: AnyFunction, owner: Entry): Signature {
  if (item.kind === 'constructor' || item.throws || !UNTRUSTED.has(owner.namespaceId)) {
    return withOwnResult(item, owner);
  }
  return { parameters: item.parameters, returns: { ...item.returns, nullable: true } };
}

function outcomeFor(scope: Scope, item: AnyFunction, owner: Entry): Outcome {
  if (!FALLIBLE.test(item.symbol)) {
    return outcomeOf(scope, { ...corrected(item, owner), symbol: item.symbol });
  }
  return outcomeAs(item, generic('Result', tuple([]), [typeName('glib::BoolError')]));
}

/** The parameters that the crate keeps, and whether the first of C's became `self`. */
function inputsFor(scope: Scope, item: AnyFunction, owner: Entry): [readonly Parameter[], boolean] {
  const { inputs } = analyseCall(scope, item);
  const [first, ...rest] = inputs;
  if (isEnumeration(owner) && first && isNamed(first.type, owner.namespace, owner.name)) {
    return [rest, true];
  }
  if (WITHOUT_FIRST.has(item.symbol)) return [rest, false];
  const isRequired = owner.namespaceId === 'Gtk-4.0' && NEVER_EMPTY.test(item.symbol);
  return [isRequired ? inputs.map((each) => ({ ...each, nullable: undefined })) : inputs, false];
}

const OS_TYPES = new Map([
  ['std::path::Path', 'std::ffi::OsStr'],
  ['std::path::PathBuf', 'std::ffi::OsString'],
]);

function withOsText(tokens: readonly Token[]): Token[] {
  return tokens.map((token) => ({ ...token, text: OS_TYPES.get(token.text) ?? token.text }));
}

function futureOf({ type }: Outcome): Token[] {
  const future = generic('std::future::Future', code`Output = ${type ?? tuple([])}`);
  return generic('Pin', generic('Box', code`${keyword('dyn')} ${future}${STATIC}`));
}

export function presentFunction(scope: Scope, item: AnyFunction, owner: Entry): Presentation {
  const shown = presentByHand(scope, item, owner) ?? presentGenerated(scope, item, owner);
  if (!shown.available || !OS_TEXT.test(item.symbol)) return shown;
  const slots = (all?: readonly Slot[]): Slot[] | undefined =>
    all?.map((slot) => ({ ...slot, type: withOsText(slot.type) }));
  const { name, declarations, parameters, results } = shown;
  return offered(name, declarations.map(withOsText), slots(parameters), slots(results));
}

function presentGenerated(scope: Scope, item: AnyFunction, owner: Entry): Presentation {
  const reason = whyNoFunction(scope, item, owner);
  if (reason) return lacking(reason);
  const name = nameOf(scope, item, owner);
  const finish = finishOf(scope, owner, item);
  const finished = finish && outcomeOf(scope, finish);
  const call = analyseCall(scope, item);
  const [inputs, isOnValue] = inputsFor(scope, item, owner);
  const { generics, slots } = inputsOf(scope, { ...call, inputs }, finished);
  const outcome = outcomeFor(scope, item, owner);
  const classTrait = CLASS_TRAITS.get(`${owner.namespaceId} ${owner.name}`);
  const changesSelf =
    item.instance &&
    !/^(?:get_|is_|to_|valid$)/.test(item.name) &&
    (classTrait ?? isMutable(scope, item.instance.type));
  const borrowed = changesSelf ? code`&${keyword('mut self')}` : SELF;
  const isConsumed = isOnValue || (item.instance?.transfer === 'full' && owner.kind === 'class');
  const self = isConsumed ? [keyword('self')] : item.instance && borrowed;
  const declare = (rest: Token[]): Token[] => {
    if (classTrait) return inTrait(classTrait, rest);
    return self ? methodOf(scope, owner, rest) : inherent(rest);
  };

  const declarations = [
    declare(code`${declared(name)}${generics}${parameterList(self, slots)}${arrow(outcome)}`),
  ];
  if (finished) {
    const rest = slots.filter(
      ({ value }) =>
        value && value !== call.asyncCallback && !isNamed(value.type, 'Gio', 'Cancellable'),
    );
    declarations.push(
      declare(
        code`${declared(`${name.replace(/_async$/, '')}_future`)}${parameterList(self, rest)} -> ${futureOf(finished)}`,
      ),
    );
  }
  return offered(name, declarations, slots, outcome.results);
}

function withSubtypes(scope: Scope, slot: Slot): Slot {
  const entry = slot.value && resolveType(scope, slot.value.type);
  if (!slot.value || !entry || !hasTrait(scope, entry) || entry.name === 'Snapshot') return slot;
  return { ...slot, type: optionalIf(scope, slot.value, argumentType(scope, slot.value.type)) };
}

export function presentVfunc(scope: Scope, vfunc: VirtualFunction, owner: Entry): Presentation {
  const byHand = presentByHand(scope, vfunc, owner);
  if (byHand) return byHand;
  const trait = traitOf(scope, owner, 'Impl');
  if (!SUBCLASSABLE.get(owner.namespaceId)?.has(owner.name)) {
    return lacking(`gtk-rs writes traits for subclasses by hand, and no ${trait} is known.`);
  }
  if (/_(async|finish)$/.test(vfunc.name) && owner.namespace === 'Gio') {
    return lacking(`${trait} covers only the blocking form of this operation.`);
  }
  const reason = whyUnsafe(scope, vfunc);
  if (reason) return lacking(reason);
  if (UNCOVERED.has(vfunc.symbol)) return lacking(`${trait} does not cover it.`);
  const name = functionName(scope, vfunc.name.replace(/_fn$/, ''), vfunc);
  const isEditable = owner.name === 'Editable';
  const parameters = isEditable ? vfunc.parameters : withoutTextLengths(vfunc.parameters);
  // Dropping a parameter would shift the indexes by which an array names its length.
  const lent = lentSlots(scope, vfunc).filter(({ value }) =>
    parameters.some((each) => each === value),
  );
  const slots = TAKES_SUBTYPES.has(owner.symbol)
    ? lent.map((slot) => withSubtypes(scope, slot))
    : lent;
  const outcome = outcomeOf(scope, vfunc);
  const rest = code`${declared(name)}${parameterList(SELF, slots)}${arrow(outcome)}`;
  const isPartial = PARTIAL_TRAITS.has(`${owner.namespaceId} ${trait}`);
  const place = isPartial ? `${trait}, if it is among those that the trait covers` : trait;
  return offered(name, [inTrait(place, rest)], slots, outcome.results);
}

/** The crate has no name for a callback type: functions take any closure of this shape. */
export function presentCallback(scope: Scope, callback: Callback): Presentation {
  const reason = whyUnsafe(scope, callback);
  if (reason) return lacking(reason);
  const [slots, outcome] = closureParts(scope, callback);
  const closure = closureType(
    'Fn',
    slots.map(({ type }) => type),
    outcome,
  );
  return offered(callback.name, [code`${keyword('impl')} ${closure}`], slots, outcome.results);
}
