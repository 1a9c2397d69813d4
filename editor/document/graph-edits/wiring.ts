import { EditRefused } from "../edit.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { keysOnPins, type PinRef, type WireRef, wiresAt } from "./pins.ts";
import { nodeOf, ownerOf, type Scope } from "./scope.ts";
import { WireRules } from "./wire-rules.ts";

/** Wires two pins, given in either order, in place of a wire that was picked up to do so. */
export function connect(scope: Scope, a: PinRef, b: PinRef, replaced?: WireRef): Change {
  const reason = new WireRules(ownerOf(scope, a), a).whyNot(ownerOf(scope, b), b);
  if (reason) throw new EditRefused(reason);
  const draft = new Draft(scope);
  if (replaced) draft.cut(replaced);
  draft.join(a, b);
  return draft.done();
}

export function cutWire(scope: Scope, wire: WireRef): Change {
  ownerOf(scope, wire.from);
  ownerOf(scope, wire.to);
  const draft = new Draft(scope);
  draft.cut(wire);
  return draft.done();
}

/** Takes every wire off a pin, also one whose other end is missing. */
export function disconnect(scope: Scope, pin: PinRef): Change {
  const draft = new Draft(scope);
  for (const wire of wiresAt(ownerOf(scope, pin), pin)) draft.cut(wire);
  if (pin.side === "input") draft.setWire(pin.node, pin.name, undefined);
  if (pin.side === "exit") draft.setNext(pin.node, pin.name, undefined);
  return draft.done();
}

/** Takes off a node the values and wires of pins that it does not have, which the canvas has no place to show. */
export function removeStrays(scope: Scope, id: string): Change {
  const draft = new Draft(scope);
  draft.update(id, keysOnPins(nodeOf(scope, id)));
  return draft.done();
}
