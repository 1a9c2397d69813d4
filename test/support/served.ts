import { request } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { startServer } from "../../cli/server/server.ts";
import { Server } from "../../editor/project/server.ts";
import { folderWith } from "./cli.ts";

const under = (folder, files) =>
  Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]);

/** The file server, in this process, for one test. It serves `folder`, beside which lies `outside/secret.txt`. */
export async function served(files = {}, examples = {}) {
  const root = folderWith({
    "outside/secret.txt": "secret",
    "pages/index.html": "editor",
    "pages/preview.html": "preview",
    "projects/.keep": "",
    "examples/.keep": "",
    ...Object.fromEntries([...under("projects", files), ...under("examples", examples)]),
  });
  const [folder, outside] = [join(root, "projects"), join(root, "outside")];
  const options = { projects: folder, examples: join(root, "examples"), pages: join(root, "pages"), port: 0 };
  const { origin, close } = await startServer(options);
  onTestFinished(close);

  /** A request exactly as given, which `fetch` would tidy. */
  const raw = (path, { method = "GET", headers = {}, body } = {}) =>
    new Promise((resolve, reject) => {
      const sent = request(origin, { path, method, headers }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text });
        sent.destroy();
      });
      sent.on("error", reject).end(body);
    });
  return { folder, outside, origin, options, raw, client: new Server(origin) };
}
