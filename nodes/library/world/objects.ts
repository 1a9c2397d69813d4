import type { PartKind } from "../../../runtime/world/setup.ts";
import { type Code, game, js, type Operand, quote, rt } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import type { Emitter, Site, SitePins } from "../../declaration/node.ts";
import { handle, type Pin } from "../../declaration/pin.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { findField, typeOf } from "../../graph/references.ts";
import { PAYLOAD, payloadPins } from "../language/signals.ts";
import { isPartKind, setupItems } from "./object-setup.ts";
import { given, OBJECT, record, requireWireOutsideObjects, RESIDENT, WORLD } from "./pins.ts";
import { warnIfUndrawn } from "./unseen.ts";

const MAKERS: Readonly<Record<PartKind, Code>> = {
  sprite: rt.spritePart,
  rectangle: rt.rectanglePart,
  circle: rt.circlePart,
  text: rt.textPart,
};

const spawners = new WeakMap<GraphDocument, Code>();

/** The game's `Spawner`, with the makers that the document's object types need. */
export function spawnerOf(document: GraphDocument): Code {
  let spawner = spawners.get(document);
  if (spawner) return spawner;
  const makers = new Map<string, Code>();
  for (const { extra } of document.objects.values()) {
    for (const { kind } of setupItems(extra, "part")) if (isPartKind(kind)) makers.set(kind, MAKERS[kind]);
    if (setupItems(extra, "clip").some((clip) => clip.autoplay)) makers.set("autoplay", rt.autoplay);
  }
  const code = js`new ${rt.Spawner}(${makers.size > 0 ? [game, record(makers)] : game})`;
  spawner = { kind: "shared", key: "spawner", hint: "spawner", code, readsSetups: true };
  spawners.set(document, spawner);
  return spawner;
}

/** A field named "rotation" takes that pin over. One named "position" shares its pin, if it is a Vector2. */
function spawnPins({ document, of }: Site): SitePins {
  const { fields } = document.objects.get(of)!;
  const inputs = [...fields].map(([name, field]): Pin => ({
    name,
    type: typeOf(field),
    default: field.value,
    optional: true,
  }));
  if (!fields.has("rotation"))
    inputs.push({ name: "rotation", type: "number", folded: true, help: "In degrees, clockwise." });
  return { inputs: inputs.filter(({ name }) => name !== "position") };
}

function fieldPins({ document, of }: Site): Pin[] {
  return [{ name: "value", type: typeOf(findField(document, of)!.field) }];
}

function warnOfForeignField(site: Site): void {
  const { graph, node, document, of } = site;
  const { object } = findField(document, of)!;
  if (graph.kind !== "object" || graph.name === object || node.wires.has("object")) return;
  const message = `"object" is not wired, so it is this ${graph.name}, which has no field of ${object}`;
  site.report({
    severity: "warning",
    code: "wrong-handle",
    pin: "object",
    message,
    remedy: `Wire a ${object} to it.`,
  });
}

function fieldOf(object: Operand, { site, self, member, objectType }: Emitter): Code {
  const { object: type, name } = findField(site.document, site.of)!;
  const isOwn = object.whole === self && site.graph.kind === "object" && site.graph.name === type;
  return member(isOwn ? js`${self}.fields` : js`${rt.fieldsOf}(${object}, ${objectType(type)})`, name);
}

/** It has no role, since a destroyed handle must reach the node. */
const MORTAL = {
  type: "handle",
  optional: true,
  orSelf: true,
  help: "Inside an object, unwired means the object itself.",
} as const;

export const OBJECTS = family("Objects", [
  defineAction({
    type: "Spawn",
    help: "Makes an object of a type, with its starting parts, and runs its On Spawn at once. Draw World draws it.",
    keywords: ["create", "instantiate", "new", "actor", "entity", "clone"],
    refersTo: "object",
    inputs: { position: "Vector2" },
    outputs: { object: OBJECT },
    pins: spawnPins,
    validate: warnIfUndrawn,
    reenters: true,
    emit: ({ position }, { site, inputs, objectType }) => {
      const { fields } = site.document.objects.get(site.of)!;
      const isField = (name: string): boolean =>
        name === "position" ? typeOf(fields.get(name)) === "Vector2" : fields.has(name);
      const values = given(inputs).filter(([name]) => isField(name));
      const rotation = fields.has("rotation") ? undefined : inputs.get("rotation");
      const rest = rotation?.given ? [record(values), rotation] : values.length > 0 ? [record(values)] : [];
      return js`${spawnerOf(site.document)}.spawn(${[objectType(site.of), position.x, position.y, ...rest]})`;
    },
  }),
  defineEvent({
    type: "OnSpawn",
    help: "Fires inside Spawn, once the object has its position, fields and starting parts.",
    keywords: ["begin", "play", "ready", "constructor", "create"],
    within: "object",
  }),
  defineEvent({
    type: "OnDestroy",
    help: "Fires inside Destroy, while the object is still whole. It does not fire when a scene ends.",
    keywords: ["die", "death", "remove", "free"],
    within: "object",
  }),
  definePure({
    type: "Self",
    help: "The object whose graph this is. An unwired object pin means the same.",
    keywords: ["this", "me"],
    within: "object",
    outputs: { object: OBJECT },
    emit: (_, { self }) => self,
  }),
  definePure({
    type: "GetField",
    help: "Reads a field of an object.",
    keywords: ["property", "member", "variable"],
    refersTo: "field",
    inputs: { object: OBJECT },
    pins: (site) => ({ outputs: fieldPins(site) }),
    listedPins: { outputs: [{ name: "value", type: "T" }] },
    validate: warnOfForeignField,
    reads: true,
    emit: ({ object }, emitter) => fieldOf(object, emitter),
  }),
  defineAction({
    type: "SetField",
    help: "Changes a field of an object.",
    keywords: ["property", "member", "variable", "assign"],
    refersTo: "field",
    inputs: { object: OBJECT },
    pins: (site) => ({ inputs: fieldPins(site) }),
    listedPins: { inputs: [{ name: "value", type: "T" }] },
    validate: warnOfForeignField,
    emit: ({ object }, emitter) => js`${fieldOf(object, emitter)} = ${emitter.inputs.get("value")!}`,
  }),
  defineAction({
    type: "Destroy",
    help: "Removes an object with its parts, or a pickup, tile map or emitter. Its waits end. Destroying it again is harmless, and any other use is an error.",
    keywords: ["kill", "delete", "remove", "free", "despawn"],
    inputs: { target: { ...MORTAL, destroys: RESIDENT } },
    validate: (site) => requireWireOutsideObjects("target", site),
    reenters: true,
    emit: ({ target }) => js`${rt.destroy}(${target})`,
  }),
  definePure({
    type: "IsAlive",
    help: "False for what was destroyed, and for none.",
    keywords: ["valid", "exists", "destroyed"],
    inputs: { target: MORTAL },
    outputs: { alive: "boolean" },
    emit: ({ target }) => js`${rt.isAlive}(${target})`,
  }),
  definePure({
    type: "IsOfType",
    help: "Whether a handle is an object of a type.",
    keywords: ["cast", "class", "kind", "instance"],
    refersTo: "object",
    inputs: { target: MORTAL },
    outputs: { result: "boolean" },
    emit: ({ target }, { site, objectType }) => js`${rt.isOfType}(${target}, ${objectType(site.of)})`,
  }),
  defineAction({
    type: "SendSignalTo",
    help: "Fires On Signal in one object only. An object that does not listen for the signal ignores it.",
    keywords: ["message", "damage", "call", "notify", "event"],
    refersTo: "signal",
    inputs: { object: handle("object") },
    pins: (site) => ({ inputs: payloadPins(site) }),
    reenters: true,
    emit: ({ object }, { site, inputs }) => {
      const [event, payload] = [quote(`Signal ${site.of}`), inputs.get(PAYLOAD)];
      return payload
        ? js`${WORLD}.tell(${object}, ${event}, { payload: ${payload} })`
        : js`${WORLD}.tell(${object}, ${event})`;
    },
  }),
]);
