import type { NodeDeclaration } from "../../declaration/node.ts";
import { EVENTS } from "./events.ts";

export const LANGUAGE_NODES: readonly NodeDeclaration[] = EVENTS;
