import type { NodeDeclaration } from "../../declaration/node.ts";
import { DEBUGGING } from "./debugging.ts";
import { EVENTS } from "./events.ts";
import { FLOW } from "./flow.ts";
import { FUNCTIONS } from "./functions.ts";
import { LOOPS } from "./loops.ts";
import { SIGNALS } from "./signals.ts";
import { TASKS } from "./tasks.ts";
import { VARIABLES } from "./variables.ts";
import { WAITS } from "./waits.ts";

export const LANGUAGE_NODES: readonly NodeDeclaration[] = [
  EVENTS,
  FLOW,
  LOOPS,
  WAITS,
  VARIABLES,
  FUNCTIONS,
  SIGNALS,
  TASKS,
  DEBUGGING,
].flat();
