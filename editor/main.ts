import { writeGraph } from "../nodes/graph/write.ts";
import { readGraph } from "../nodes/graph/read.ts";
import { LIBRARY } from "../nodes/library/index.ts";
import { EditorStore } from "./document/store.ts";
import { folderOf, joinPath } from "./project/api.ts";
import { Server } from "./project/server.ts";
import { startTheme } from "./theme/theme.ts";

startTheme();
const server = new Server(location.origin);
const path = new URLSearchParams(location.search).get("file")!;
const contents = await server.read(path);
const files = (await server.list(folderOf(path))).map((file) => file.path);
const store = new EditorStore(readGraph(contents.bytes).document!, LIBRARY, files);
let [saved, version] = [store.document, Promise.resolve(contents.version)];
store.subscribe(() => {
  if (store.document === saved) return;
  const text = writeGraph((saved = store.document));
  version = version.then((over) => server.write(path, text, over));
});
addEventListener("keydown", (event) => {
  if (event.ctrlKey && event.key.toLowerCase() === "z") store[event.shiftKey ? "redo" : "undo"]();
});
const assetUrl = (asset: string): string => server.address("file", { path: joinPath(folderOf(path), asset) });
document.body.append(Object.assign(document.createElement("tw-canvas"), { store, assetUrl }));
