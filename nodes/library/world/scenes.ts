import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";
import { handle, type PinSpecs } from "../../declaration/pin.ts";
import { knownScene, scenesOf } from "./labels.ts";
import { RESIDENT, WORLD } from "./pins.ts";

const SCENES = system(rt.Scenes);

/** An event that fires only in the scene on its pin. */
function sceneEvent(
  type: string,
  channel: string,
  outputs: PinSpecs,
  help: string,
  keywords: readonly string[],
): NodeDeclaration {
  return defineEvent({
    type,
    help,
    keywords: ["state", "screen", "level", ...keywords],
    inputs: { scene: { type: "string", fixed: true, suggests: scenesOf, help: "Empty means any." } },
    outputs,
    validate: knownScene("scene"),
    channel: () => channel,
    when: ({ scene }) => (scene.literal === "" ? undefined : js`${SCENES}.name === ${scene}`),
  });
}

export const SCENE_NODES = family("Scenes", [
  defineAction({
    type: "GoToScene",
    help: "Changes scene once this frame's On Tick is over. Leaving removes all that was spawned during the old scene, ends its waits and ends any pause. Going to the same scene starts it again.",
    keywords: ["state", "level", "screen", "switch", "change", "restart", "title", "game over"],
    inputs: { scene: { type: "string", destroys: RESIDENT, suggests: scenesOf, help: "Any name." } },
    emit: ({ scene }) => js`${SCENES}.goTo(${scene})`,
  }),
  sceneEvent(
    "OnSceneEnter",
    "SceneEnter",
    { scene: "string" },
    "Fires as a scene begins. Spawn what it needs here.",
    ["start", "load"],
  ),
  sceneEvent(
    "OnSceneLeave",
    "SceneLeave",
    { scene: "string" },
    "Fires as a scene ends, while its objects are still there.",
    ["exit", "unload"],
  ),
  sceneEvent("OnSceneTick", "Tick", { dt: "number" }, "On Tick, but only during one scene.", ["update"]),
  sceneEvent("OnSceneDraw", "Draw", {}, "On Draw, but only during one scene.", ["render"]),
  definePure({
    type: "GetScene",
    help: "The name of the scene. It is empty before the first.",
    keywords: ["current", "state"],
    outputs: { scene: "string" },
    emit: () => js`${SCENES}.name`,
  }),
  definePure({
    type: "IsInScene",
    help: "Whether a scene is the current one.",
    keywords: ["current", "state"],
    inputs: { scene: "string" },
    outputs: { result: "boolean" },
    validate: knownScene("scene"),
    emit: ({ scene }) => js`${SCENES}.name === ${scene}`,
  }),
  defineAction({
    type: "KeepAcrossScenes",
    help: "Lets something outlive the scene that it was spawned in, with its parts and its waits.",
    keywords: ["persistent", "global", "survive"],
    inputs: { target: handle(RESIDENT) },
    emit: ({ target }) => js`${SCENES}.keep(${target})`,
  }),
  defineAction({
    type: "SetWorldPaused",
    help: "Pauses or resumes objects, pickups, collisions, and the waits and animations that have begun. Drawing, sound and the main graph's events go on.",
    keywords: ["freeze", "menu", "resume", "unpause", "stop"],
    inputs: { paused: { type: "boolean", default: true } },
    emit: ({ paused }) => js`${WORLD}.setPaused(${paused})`,
  }),
  definePure({
    type: "IsWorldPaused",
    help: "Whether Set World Paused has paused the world.",
    keywords: ["frozen"],
    outputs: { paused: "boolean" },
    emit: () => js`${WORLD}.pause !== null`,
  }),
]);
