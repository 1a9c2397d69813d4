// The editor's page. Its address says what it shows: a graph file, an example, or else the welcome screen.
import { folderOf, nameOf, type Volume, type Workspace } from "./project/api.ts";
import { browserDrafts } from "./project/drafts.ts";
import { GRAPH_FORMAT } from "./project/file-formats.ts";
import { ProjectFiles } from "./project/project-files.ts";
import { SavedFile } from "./project/saved-file.ts";
import { hasStatus, messageOf, NOT_FOUND, Server } from "./project/server.ts";
import { watchFolder } from "./project/watch-folder.ts";
import { preference } from "./theme/preference.ts";
import { startTheme } from "./theme/theme.ts";
import { toast } from "./ui/toast.ts";
import { showCannotOpen } from "./welcome/cannot-open.ts";
import { Welcome } from "./welcome/welcome.ts";
import { Session } from "./workbench/session.ts";
import { Workbench } from "./workbench/workbench.ts";

const RETRY_MS = 1500;
const anyFolder = new Server(location.origin);
const obstacle = document.createElement("main");

async function showWelcome(): Promise<void> {
  try {
    document.body.replaceChildren(new Welcome(await anyFolder.get<Workspace>("workspace")));
  } catch (error) {
    showCannotOpen(obstacle, "The list of projects", { kind: "failed", reason: messageOf(error) });
    document.body.append(obstacle);
    setTimeout(() => void showWelcome(), RETRY_MS);
  }
}

/** The folder that is served or, with the server gone, the one that was. */
async function servedFolder(): Promise<string> {
  const last = preference("folder", "");
  last.set(await anyFolder.get<string>("folder").catch(() => last.get()));
  return last.get();
}

async function showGraph(path: string, volume: Volume): Promise<void> {
  const server = new Server(location.origin, await servedFolder(), volume);
  const drafts = await browserDrafts(server.folder);
  const file = new SavedFile(path, GRAPH_FORMAT, { server, drafts, notify: toast });
  const files = new ProjectFiles(server, path);
  let session: Session | undefined;

  const refresh = async (): Promise<void> => {
    // If the server or the folder is gone, the graph file's own trouble says so.
    const listing = files
      .refresh()
      .catch(
        (error: unknown) =>
          hasStatus(error, 0) || hasStatus(error, NOT_FOUND) || file.trouble || toast(messageOf(error)),
      );
    await Promise.all([listing, (session ?? file).sync()]);
    if (session) return;
    if (file.content === undefined) {
      showCannotOpen(obstacle, nameOf(path), file.trouble!);
      document.body.append(obstacle);
    } else {
      session = new Session({ server, drafts, file, files });
      document.body.replaceChildren(new Workbench(session));
    }
  };
  await refresh();
  watchFolder(server, folderOf(path), () => void refresh());
}

startTheme();
const query = new URLSearchParams(location.search);
const [path, example] = [query.get("file"), query.get("example")];
if (path !== null) await showGraph(path, "projects");
else if (example !== null) await showGraph(example, "examples");
else await showWelcome();
// Without it, which a browser may refuse, drafts still wait for the server's return.
navigator.serviceWorker?.register("/offline.js").catch((error: unknown) => console.warn(error));
