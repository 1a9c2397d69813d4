import { EMPTY_DOCUMENT } from "../../nodes/graph/document.ts";
import { writeGraph } from "../../nodes/graph/write.ts";
import { editorAddress, folderOf, GRAPH_SUFFIX, graphName, joinPath } from "../project/api.ts";
import { Server } from "../project/server.ts";
import { download } from "../ui/file-transfer.ts";
import type { Session } from "./session.ts";

/** Leaves for another page of the editor, having saved what can be. */
export async function goTo(session: Session, address: string): Promise<void> {
  await session.sync();
  location.assign(address);
}

/** For what the server makes from the files on disk. */
export async function requireSaved(session: Session): Promise<void> {
  if (await session.sync()) return;
  throw new Error(
    session.file.isReadOnly ? "Save a copy of the example first." : "The latest edits are not saved yet.",
  );
}

export async function saveProjectZip(session: Session): Promise<void> {
  await requireSaved(session);
  const { path } = session.file;
  const response = await session.server.request("project-zip", { path });
  download(`${graphName(path)}.project.zip`, await response.blob());
}

/** Returns the address of the new project. */
export async function openProjectZip(folder: string, zip: File): Promise<string> {
  return editorAddress(
    await new Server(location.origin, folder).post<string>("project-zip", { name: zip.name }, zip),
  );
}

export async function addGraphFile(session: Session, name: string): Promise<void> {
  const text = writeGraph({ ...EMPTY_DOCUMENT, window: { ...session.store.document.window, title: name } });
  const path = await session.files.create(`${name.replace(/^\.+|[/\\:*?"<>|]/g, "-")}${GRAPH_SUFFIX}`, text);
  await goTo(session, editorAddress(session.files.served(path)));
}

/** Makes the open example a project of the user's, with the edits made to it. Returns its address. */
export async function copyOpenExample({ server, file, texts }: Session): Promise<string> {
  const projects = new Server(location.origin, server.folder);
  const copy = await projects.post<string>("copy-example", { path: file.path });
  const inCopy = [...texts].map(([path, text]) => [joinPath(folderOf(copy), path), text] as const);
  for (const [path, edited] of [[copy, file] as const, ...inCopy]) {
    if (edited.hasEdits) await projects.write(path, edited.text, (await projects.read(path)).version);
  }
  return editorAddress(copy);
}
