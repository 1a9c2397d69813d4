import { cleanPath } from "../../runtime/assets/path.ts";
import { assetKindOf } from "../canvas/asset-kinds.ts";
import { followAsset } from "../document/asset-uses.ts";
import { isGraphFile } from "../project/api.ts";
import { bringAssets } from "../project/pasted-assets.ts";
import { messageOf } from "../project/server.ts";
import { focusSoon } from "../ui/focus.ts";
import { counted } from "../ui/words.ts";
import type { Session } from "./session.ts";

const NEW_SHADER = `uniform sampler2D texture;

void main() {
  vec4 pixel = texture2D(texture, gl_TexCoord[0].xy);
  gl_FragColor = gl_Color * pixel;
}
`;

export function isTextAsset(path: string): boolean {
  return assetKindOf(path) === "shader" || /\.(txt|json|tm[jx]|ts[jx]|csv|md|xml)$/i.test(path);
}

/** Copies files from the desktop into the project. With a point on the canvas, each becomes nodes there. */
export async function importAssets(
  session: Session,
  files: readonly File[],
  at?: { x: number; y: number },
): Promise<void> {
  const { store, canvas, layout } = session;
  const paths: string[] = [];
  for (const file of files) {
    try {
      if (isGraphFile(file.name))
        throw new Error("It is a graph: move it into the project's folder to open it.");
      paths.push(await session.files.import(file.name, file));
      if (at) canvas.addAsset(paths.at(-1)!, at);
    } catch (error) {
      store.notify(`${file.name} was not imported. ${messageOf(error)}`);
    }
  }
  if (at || paths.length === 0) return;
  layout.show("left", "assets");
  store.inspect({ kind: "asset", name: paths.at(-1)! });
  store.notify(
    `Imported ${counted(paths.length, "file")}. Drag ${paths.length === 1 ? "it" : "one"} onto the graph to use it.`,
  );
}

export async function fetchPastedAssets({ server, files, store }: Session, text: string): Promise<void> {
  try {
    const paths = await bringAssets(text, server, files);
    if (paths.length > 0)
      store.notify(
        `${paths.length === 1 ? paths[0] : counted(paths.length, "file")} came along with the nodes.`,
      );
  } catch (error) {
    // Those that are needed show as problems, and pasted nodes that need none have lost nothing.
    if (store.analysis.diagnostics.some(({ code }) => code === "missing-asset"))
      store.notify(`The files of those nodes were not copied. ${messageOf(error)}`);
  }
}

export async function createShader(session: Session): Promise<void> {
  const path = await session.files.create("assets/effect.frag", NEW_SHADER);
  session.layout.show("left", "assets");
  await openAsset(session, path);
}

export async function openAsset(session: Session, path: string): Promise<void> {
  session.store.inspect({ kind: "asset", name: path });
  if (isTextAsset(path) && session.files.entry(path)) await session.openText(path);
}

export function beginAssetRename({ store, layout }: Session, path: string): void {
  store.inspect({ kind: "asset", name: path });
  layout.collapse("right", false);
  focusSoon("#subject-name");
}

/** A file can move only once its edits are on disk. Says whether it had a tab. */
async function release(session: Session, path: string): Promise<boolean> {
  const wasOpen = session.texts.has(path);
  await session.closeText(path);
  if (session.texts.has(path)) throw new Error(`${path} has edits that are not saved yet.`);
  return wasOpen;
}

/** Undo and redo do not wait for the disk, so their moves take turns. */
let lastMove: Promise<unknown> = Promise.resolve();

function inTurn(session: Session, move: () => Promise<unknown>): void {
  const done = lastMove.then(move).then(() => session.files.refresh());
  lastMove = Promise.allSettled([done]);
  session.attempt(done);
}

/** Moves a file, and changes its path in every graph of the project, as one undo step. */
export async function renameAsset(session: Session, from: string, wanted: string): Promise<void> {
  const { store, files } = session;
  const to = cleanPath(wanted.trim());
  if (!to) throw new Error("An asset's path must stay inside the project's folder.");
  if (to === from) return;
  if ((await files.linkedFrom(store.analysis.assets)).includes(from)) {
    throw new Error(`A tile map names ${from}, and would lose it. Rename it in the map's own editor.`);
  }
  const follow = followAsset(files.paths, from, to);
  const move = async (source: string, target: string, onMoved?: () => void): Promise<void> => {
    const wasOpen = await release(session, source);
    await files.move(source, target);
    onMoved?.();
    await files.followInSiblings(source, target);
    if (wasOpen) await session.openText(target);
  };
  const inspect = { kind: "asset", name: to } as const;
  // A missing file has nothing to move: its uses are pointed at another.
  if (!files.entry(from)) return void store.apply("Change asset", follow, { inspect });
  const effect = {
    undo: () => inTurn(session, () => move(to, from)),
    redo: () => inTurn(session, () => move(from, to)),
  };
  await move(from, to, () => store.apply("Rename asset", follow, { effect, inspect }));
  await files.refresh();
}

/** Moves a file to the trash beside it, as one undo step. */
export async function deleteAsset(session: Session, path: string): Promise<void> {
  const { store, files } = session;
  let trashed = "";
  const discard = async (): Promise<void> => {
    await release(session, path);
    trashed = await files.discard(path);
  };
  await discard();
  const effect = {
    undo: () => inTurn(session, () => files.move(trashed, path)),
    redo: () => inTurn(session, discard),
  };
  store.apply("Delete asset", (document) => document, { effect, select: {} });
  store.notify(`${path} was moved to ${trashed}. Undo brings it back.`);
  await files.refresh();
}

/** Adds the nodes that use an asset, at a point of the page or else at a free spot. */
export function placeAsset(
  { canvas, tabs, store }: Session,
  path: string,
  at?: { x: number; y: number },
): void {
  tabs.open(store.graph);
  canvas.addAsset(path, at);
}
