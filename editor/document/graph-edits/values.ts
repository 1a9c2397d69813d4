import type { Json } from "../../../nodes/graph/json.ts";
import { writeJson } from "../../../nodes/graph/write.ts";
import { withEntry } from "../edit.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { keysOnPins } from "./pins.ts";
import { nodeOf, type Scope } from "./scope.ts";
import { withPins } from "./seed.ts";

/** Puts a literal on an input, or with undefined gives it back its default. */
export function setValue(scope: Scope, id: string, pin: string, value: Json | undefined): Change {
  const before = nodeOf(scope, id);
  const old = before.node.values.get(pin);
  const isSame =
    old === undefined || value === undefined ? old === value : writeJson(old) === writeJson(value);
  if (isSame) return { document: scope.document };

  const draft = new Draft(scope);
  const values = withEntry(before.node.values, pin, value);
  draft.update(id, { values });
  if (before.isGuessed || !before.inputs.some((input) => input.pin.name === pin && input.pin.fixed))
    return draft.done();

  // A fixed value decides the node's other pins, and what was on those that are gone goes too.
  draft.update(id, keysOnPins(withPins(scope, { ...before.node, values })));
  return draft.done();
}
