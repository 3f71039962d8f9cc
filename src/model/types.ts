/**
 * The model: what a GIR file says, as plain immutable data that survives JSON.
 * A flag that is false is left out, and a value from the file stays a string, as written.
 */

// prettier-ignore
export const SCALAR_NAMES = [
  'none', 'gboolean', 'gpointer', 'utf8', 'filename', 'gunichar', 'GType', 'va_list',
  'gchar', 'guchar', 'gshort', 'gushort', 'gint', 'guint', 'glong', 'gulong',
  'gint8', 'guint8', 'gint16', 'guint16', 'gint32', 'guint32', 'gint64', 'guint64',
  'gsize', 'gssize', 'gintptr', 'guintptr', 'gfloat', 'gdouble', 'long double',
  'time_t', 'off_t', 'dev_t', 'gid_t', 'pid_t', 'socklen_t', 'uid_t',
] as const;

/** A type that GIR has built in. `none` is C's `void`. */
export type ScalarName = (typeof SCALAR_NAMES)[number];

/** A type's name, always with its namespace: `{ namespace: 'Gtk', name: 'Widget' }`. */
export interface TypeName {
  readonly namespace: string;
  readonly name: string;
}

/** A use of a type. `cType` is the C spelling at this use, such as `const char*`. */
export type TypeRef = { readonly cType?: string } & (
  | { readonly kind: 'scalar'; readonly name: ScalarName }
  /** `arguments` are the type arguments that `valac` writes for a generic type. */
  | ({ readonly kind: 'named'; readonly arguments?: readonly TypeRef[] } & TypeName)
  | {
      readonly kind: 'array';
      readonly container: 'c' | 'GArray' | 'GPtrArray' | 'GByteArray';
      readonly of: TypeRef;
      /** The index of the parameter (or, in a field, of the field) that holds the length. */
      readonly length?: number;
      readonly fixedSize?: number;
      readonly zeroTerminated?: true;
    }
  | { readonly kind: 'list'; readonly container: 'GList' | 'GSList'; readonly of: TypeRef }
  | { readonly kind: 'map'; readonly key: TypeRef; readonly value: TypeRef }
  /** A function pointer declared in place, in a field. */
  | { readonly kind: 'callback'; readonly signature: Signature }
  | { readonly kind: 'varargs' }
  /** The file gives no type, or only a C spelling. */
  | { readonly kind: 'unknown' }
);

/** A place in the library's own source code. */
export interface SourcePosition {
  readonly file: string;
  readonly line?: number;
}

/** A doc comment, unparsed. */
export interface Doc {
  readonly text: string;
  /** The line of the GIR file on which the text starts. */
  readonly line: number;
  readonly source?: SourcePosition;
}

/** The version that deprecated a symbol, and what its comment advises. */
export interface Deprecation {
  readonly since?: string;
  readonly doc?: Doc;
}

/** What every entry and member carries. */
export interface Info {
  readonly name: string;
  /**
   * The C spelling: `GtkPopover`, `gtk_popover_popup`, `GTK_POS_TOP`, `GtkPopover:has-arrow`,
   * `GtkPopover::closed`, `GtkPopoverClass.closed` or `GdkRGBA.red`.
   */
  readonly symbol: string;
  /** The line of the GIR file on which the element starts. */
  readonly line: number;
  readonly doc?: Doc;
  readonly since?: string;
  readonly deprecated?: Deprecation;
  readonly stability?: string;
  readonly source?: SourcePosition;
  /** `introspectable="0"`: bindings that work at run time lack it. */
  readonly notIntrospectable?: true;
  /** Free-form `<attribute>` children. */
  readonly attributes?: Readonly<Record<string, string>>;
}

/** What the receiver of a value comes to own: nothing, the container without its items, or all. */
export type Transfer = 'none' | 'container' | 'full';

/** A parameter or a return value. */
export interface Value {
  readonly type: TypeRef;
  readonly transfer: Transfer;
  readonly nullable?: true;
  readonly skip?: true;
  readonly doc?: Doc;
}

/** A parameter as C has it. {@link analyseCall} says which ones a binding shows. */
export interface Parameter extends Value {
  readonly name: string;
  readonly direction: 'in' | 'out' | 'inout';
  /** An out parameter for which C accepts NULL. */
  readonly optional?: true;
  readonly callerAllocates?: true;
  readonly scope?: 'call' | 'async' | 'notified' | 'forever';
  /** Indexes into `parameters`, as the file has them. Read `analyseCall` instead. */
  readonly closure?: number;
  readonly destroy?: number;
}

/** The parameters and return value of anything that can be called. */
export interface Signature {
  /** Absent for a signal, whose emitter is implied. */
  readonly instance?: Parameter;
  /** Without the instance and without the `GError**` that `throws` implies. */
  readonly parameters: readonly Parameter[];
  readonly returns: Value;
  readonly throws?: true;
}

interface CallableInfo extends Info, Signature {
  readonly shadows?: string;
  readonly shadowedBy?: string;
  readonly movedTo?: string;
  readonly asyncFunc?: string;
  readonly syncFunc?: string;
  readonly finishFunc?: string;
  /** Defined in a header, so the library exports no such symbol. */
  readonly inline?: true;
}

/** Where an entry lives: `namespace: 'Gtk'`, `namespaceId: 'Gtk-4.0'`. */
export interface Placed {
  readonly namespace: string;
  readonly namespaceId: string;
}

/** A constructor, method or static function of a type. */
export interface Method extends CallableInfo {
  readonly kind: 'constructor' | 'method' | 'function';
  readonly getsProperty?: string;
  readonly setsProperty?: string;
}

/** A function that a subclass may override. `invoker` names the method that calls it. */
export interface VirtualFunction extends CallableInfo {
  readonly kind: 'vfunc';
  readonly invoker?: string;
  /** Whether the function belongs to the class, and takes no instance. */
  readonly static?: true;
}

/** The `GSignalFlags` that GIR records, other than when the default handler runs. */
export type SignalFlag = 'detailed' | 'action' | 'no-hooks' | 'no-recurse';

/** A signal. Its name is in kebab case, and `when` says when its default handler runs. */
export interface Signal extends Info, Signature {
  readonly kind: 'signal';
  readonly when?: 'first' | 'last' | 'cleanup' | 'must-collect';
  readonly flags: readonly SignalFlag[];
  readonly emitter?: string;
}

/**
 * A `child` property is one that a container keeps for each child, and a `style` property is set by
 * the theme.
 */
export type PropertyRole = 'child' | 'style';

/** A GObject property. Its name is in kebab case. */
export interface Property extends Info {
  readonly kind: 'property';
  readonly type: TypeRef;
  readonly transfer: Transfer;
  readonly nullable?: true;
  readonly readable?: true;
  readonly writable?: true;
  readonly construct?: true;
  readonly constructOnly?: true;
  readonly defaultValue?: string;
  /** Names of methods of the same type, whichever way the file ties them to the property. */
  readonly getter?: string;
  readonly setter?: string;
  /** `role` and `range` are set only in {@link Compound.extraProperties}. */
  readonly role?: PropertyRole;
  readonly range?: readonly [least: string, greatest: string];
}

/** A field of a C struct or union. `bits` is the width of a bit field. */
export interface Field extends Info {
  readonly kind: 'field';
  readonly type: TypeRef;
  readonly nullable?: true;
  readonly readable?: true;
  readonly writable?: true;
  readonly private?: true;
  readonly bits?: number;
}

/** One value of an enumeration or a flags type. */
export interface EnumMember extends Info {
  readonly kind: 'member';
  readonly value: string;
  readonly nick?: string;
}

/** A constant inside a type, as `valac` writes them. */
export interface MemberConstant extends Info {
  readonly kind: 'constant';
  readonly type: TypeRef;
  readonly value: string;
}

/** Anything that a type holds. */
export type Member =
  Method | VirtualFunction | Signal | Property | Field | EnumMember | MemberConstant;

interface RegisteredType extends Info, Placed {
  readonly cType?: string;
  /** The GType's name and the function that returns it. Absent for an unregistered type. */
  readonly gtypeName?: string;
  readonly getType?: string;
  /** In the file's order. */
  readonly members: readonly Member[];
}

/** A class, interface, record or union. */
export interface Compound extends RegisteredType {
  readonly kind: 'class' | 'interface' | 'record' | 'union';
  readonly symbolPrefix?: string;
  readonly parent?: TypeName;
  readonly implements: readonly TypeName[];
  readonly prerequisites: readonly TypeName[];
  /** The name of the class or interface struct, and the reverse link on that struct. */
  readonly typeStruct?: string;
  readonly typeStructFor?: string;
  readonly abstract?: true;
  readonly final?: true;
  readonly fundamental?: true;
  readonly opaque?: true;
  readonly pointer?: true;
  readonly disguised?: true;
  readonly foreign?: true;
  readonly copyFunction?: string;
  readonly freeFunction?: string;
  readonly refFunction?: string;
  readonly unrefFunction?: string;
  /** Structs and unions declared in place, among the fields. */
  readonly nested: readonly Compound[];
  /** GTK 3's child and style properties, which GIR lacks and girdoc supplies. */
  readonly extraProperties?: readonly Property[];
}

/** An enumeration or a flags type. With `errorDomain`, its values are the codes of a `GError`. */
export interface Enumeration extends RegisteredType {
  readonly kind: 'enum' | 'flags';
  readonly errorDomain?: string;
}

/** Another name for a type: a C `typedef`. */
export interface Alias extends Info, Placed {
  readonly kind: 'alias';
  readonly target: TypeRef;
}

/** A named function type. */
export interface Callback extends Info, Signature, Placed {
  readonly kind: 'callback';
}

/** A constant of the namespace. */
export interface Constant extends MemberConstant, Placed {}

/** A function of the namespace. */
export interface FreeFunction extends CallableInfo, Placed {
  readonly kind: 'function';
}

/** A C macro. Its parameters have names but no types. */
export interface Macro extends Info, Signature, Placed {
  readonly kind: 'macro';
}

/** Prose that belongs to no symbol. */
export interface DocSection extends Info, Placed {
  readonly kind: 'section';
}

/** An entry that a `TypeName` can refer to. */
export type TypeEntry = Compound | Enumeration | Alias | Callback;

/** Anything at the top level of a namespace. */
export type Entry = TypeEntry | Constant | FreeFunction | Macro | DocSection;

/** An entry or member that has a {@link Signature}. */
export type Callable = Method | VirtualFunction | Signal | FreeFunction | Callback | Macro;

/** Anything that has a symbol: an entry, or a member of one. */
export interface Target {
  readonly entry: Entry;
  readonly member?: Member;
}

/** A namespace that another one's types refer to. */
export interface Include {
  readonly name: string;
  readonly version: string;
}

/** One version of one library: the content of a GIR file. */
export interface Namespace {
  /** The name and version, such as `Gtk-4.0`. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  /** The GIR file's path. It is for diagnostics, and never goes into output. */
  readonly file: string;
  readonly includes: readonly Include[];
  readonly packages: readonly string[];
  readonly cIncludes: readonly string[];
  readonly sharedLibraries: readonly string[];
  readonly identifierPrefixes: readonly string[];
  readonly symbolPrefixes: readonly string[];
  readonly docFormat?: string;
  /** The file holds only part of the library, as the built-in set does. */
  readonly subset?: true;
  /** The earlier release, such as `4.14`, to which this was cut back from its file. */
  readonly asOf?: string;
  readonly entries: readonly Entry[];
}
