/** The variables of a function during one reading of it, in which the latest assignment counts. */
import { exportOf } from './attributes.js';
import { globalNamed } from './builtins.js';
import { namespaceNamed } from './modules.js';
import type { Script } from './program.js';
import { cellIn, NOTHING, union, type Frame, type Values } from './values.js';

export interface Variables {
  get(name: string): Values;
  set(name: string, values: Values, declares: boolean): void;
  /** Reads branches of which one runs. A variable then has what any of them left in it. */
  branch<Part>(parts: readonly Part[], read: (part: Part) => Values): Values;
}

function holderOf(frame: Frame, name: string): Frame {
  return frame.declared.has(name) || !frame.parent ? frame : holderOf(frame.parent, name);
}

export function createVariables(script: Script, frame: Frame): Variables {
  const { program } = script;
  const latest = new Map<string, Values | undefined>();
  /** The earlier values of the variables that the current branch has assigned. */
  let before: Map<string, Values | undefined> | undefined;

  function setLatest(name: string, values: Values): void {
    if (before && !before.has(name)) before.set(name, latest.get(name));
    latest.set(name, values);
  }

  return {
    get(name) {
      const known = latest.get(name);
      if (known) return known;
      const holder = holderOf(frame, name);
      if (holder.declared.has(name)) return program.read(cellIn(holder.variables, name));
      // Scripts that aren't modules share their globals, so `Gtk` may be declared in another file.
      const outside = union(globalNamed(script, name), namespaceNamed(script, name));
      return outside.length > 0 ? outside : exportOf(script, holder, name);
    },
    set(name, values, declares) {
      const holder = declares ? frame : holderOf(frame, name);
      holder.declared.add(name);
      program.write(cellIn(holder.variables, name), values);
      if (holder === frame) setLatest(name, values);
    },
    branch(parts, read) {
      const outer = before;
      let result = NOTHING;
      let left: Map<string, { values: Values; branches: number }> | undefined;
      for (const part of parts) {
        const changed = (before = new Map<string, Values | undefined>());
        result = union(result, read(part));
        for (const [name, earlier] of changed) {
          const { values = NOTHING, branches = 0 } = (left ??= new Map()).get(name) ?? {};
          left.set(name, {
            values: union(values, latest.get(name) ?? NOTHING),
            branches: branches + 1,
          });
          latest.set(name, earlier);
        }
      }
      before = outer;
      for (const [name, { values, branches }] of left ?? [])
        setLatest(
          name,
          branches < parts.length ? union(values, latest.get(name) ?? NOTHING) : values,
        );
      return result;
    },
  };
}
