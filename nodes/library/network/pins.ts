import { rt, system } from "../../declaration/code.ts";
import { handle } from "../../declaration/pin.ts";

export const network = system(rt.Network);

export const socket = handle("socket");
export const listener = handle("listener");
export const anySocket = handle({ name: "socket", kinds: ["socket", "listener"] });
export const packet = handle("packet");
