import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";

const PICKUP = handle("pickup");
const ARENA: PinOptions = {
  type: "Rect",
  help: "It appears at least 50 inside every edge. Empty means the window.",
};

export const PICKUPS = family("Pickups", [
  defineAction({
    type: "SpawnPickup",
    help: "Makes a pickup, at a random point of its arena. It stays 5 seconds, is gone for 10, and appears again elsewhere.",
    keywords: ["health", "ammo", "coin", "item", "collectible", "powerup"],
    inputs: {
      kind: {
        type: "string",
        default: "health",
        help: '"health" is worth 50 and "ammo" 12. Any other word is a kind of your own, worth 1.',
      },
      arena: ARENA,
      texture: handle("texture", { optional: true, help: "Unwired, it is a built-in picture." }),
    },
    outputs: { pickup: PICKUP },
    emit: ({ kind, arena, texture }) => js`${system(rt.Pickups)}.spawn(${kind}, ${arena}, ${texture})`,
  }),
  defineAction({
    type: "SetPickupArena",
    help: "Changes where a pickup appears, from its next appearance on.",
    inputs: { pickup: PICKUP, arena: ARENA },
    emit: ({ pickup, arena }) => js`${pickup}.arena = ${arena}`,
  }),
  definePure({
    type: "IsSpawned",
    help: "Whether a pickup is there to be collected.",
    keywords: ["visible", "present", "pickup"],
    inputs: { pickup: PICKUP },
    outputs: { spawned: "boolean" },
    emit: ({ pickup }) => js`${pickup}.isSpawned`,
  }),
  defineAction({
    type: "CollectPickup",
    help: "Takes a pickup, which goes until its wait is over.",
    keywords: ["take", "get", "grab"],
    inputs: { pickup: PICKUP },
    outputs: { value: { type: "number", help: "What it is worth, or 0 if it was not spawned." } },
    emit: ({ pickup }) => js`${pickup}.collect()`,
  }),
  defineAction({
    type: "UpgradePickup",
    help: "Adds half of a pickup's first value and half a second of life, and takes a second off its wait, down to 0.",
    keywords: ["improve", "level"],
    inputs: { pickup: PICKUP },
    emit: ({ pickup }) => js`${pickup}.upgrade()`,
  }),
  defineAction({
    type: "SetPickupValue",
    help: "Sets what a pickup is worth. Later upgrades each add half of this.",
    inputs: { pickup: PICKUP, value: { type: "number", default: 1 } },
    emit: ({ pickup, value }) => js`${pickup}.setValue(${value})`,
  }),
  defineAction({
    type: "SetPickupLife",
    help: "Sets how long a pickup stays each time, counted from when it appeared.",
    inputs: {
      pickup: PICKUP,
      seconds: { type: "number", default: 5, help: "0 means until it is collected." },
    },
    emit: ({ pickup, seconds }) => js`${pickup}.setLife(${seconds})`,
  }),
  defineAction({
    type: "SetPickupWait",
    help: "Sets how long a pickup is gone each time, counted from when it went.",
    keywords: ["respawn"],
    inputs: { pickup: PICKUP, seconds: { type: "number", default: 10 } },
    emit: ({ pickup, seconds }) => js`${pickup}.setWait(${seconds})`,
  }),
  definePure({
    type: "GetPickupInfo",
    help: "A pickup's kind, value, life and wait, with its upgrades.",
    keywords: ["value", "life", "wait", "kind"],
    inputs: { pickup: PICKUP },
    outputs: {
      kind: "string",
      value: "number",
      life: "number",
      wait: "number",
      timeLeft: { type: "number", folded: true, help: "The seconds until it next goes or appears." },
    },
    emit: ({ pickup }) => ({
      kind: js`${pickup}.traits.name`,
      value: js`${pickup}.value`,
      life: js`${pickup}.life`,
      wait: js`${pickup}.wait`,
      timeLeft: js`${pickup}.timeLeft`,
    }),
  }),
]);
