// What `<tickwire-player>` and the exported page in its frame say to each other. The two may be of
// different versions, so messages can be added but never changed.

/** In the frame's query. The game then waits for orders, and leaves the focus alone. */
export const EMBEDDED = "embedded";
/** Comes with the port for all the rest. */
export const GREETING = "tickwire-player";

export type Order = "start" | "pause";

export type News =
  | { readonly type: "hello"; readonly width: number; readonly height: number; readonly title: string }
  | { readonly type: "start" | "pause" }
  | { readonly type: "print" | "error"; readonly detail: string }
  | { readonly type: "quit"; readonly detail: number };
