import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { MAX_UNPACKED_BYTES } from "../../../cli/server/project-zip.ts";
import { folderWith, tickwire } from "../../support/cli.ts";
import { serve } from "../../support/editor.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { served } from "../../support/served.ts";

function printing(count, top) {
  const graph = new GraphBuilder(top);
  graph.on("OnStart", ...Array.from({ length: count }, (_, at) => graph.print(at)));
  return graph;
}

const paths = async (client, folder) => (await client.list(folder)).map(({ path }) => path);
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])));

describe("projects", () => {
  const EXAMPLES = {
    "pong/pong.graph.json": printing(1, { window: { title: "Pong" }, description: "Two bats." }),
    "pong/play.test.graph.json": printing(1),
    "pong/assets/a.txt": "a",
    "node-examples/large.test.graph.json": printing(3),
    "node-examples/small.test.graph.json": printing(1),
    "node-examples/small.test.input.json": "{}",
    "node-examples/assets/b.txt": "b",
  };

  test("are listed with the examples, broken ones too", async () => {
    const { client } = await served(
      { "a/one.graph.json": printing(1, { window: { title: "One" } }), "a/two.graph.json": "{" },
      EXAMPLES,
    );
    const { graphs, examples } = await client.get("workspace");
    expect(graphs.map(({ title }) => title).sort()).toEqual(["One", "two"]);
    expect(examples).toMatchObject([
      { path: "pong/pong.graph.json", title: "Pong", description: "Two bats." },
    ]);
    expect((await client.get("node-examples")).Print).toBe("node-examples/small.test.graph.json");
  });

  test("a node's example is one whose note names it, before a smaller one", async () => {
    const notes = { about: { kind: "note", text: "Print says things.", rect: [0, 0, 100, 100] } };
    const { client } = await served(
      {},
      { ...EXAMPLES, "node-examples/about.test.graph.json": printing(5, { notes }) },
    );
    expect((await client.get("node-examples")).Print).toBe("node-examples/about.test.graph.json");
  });

  test("a new one gets a safe folder of its own, whatever its title", async () => {
    const { client } = await served();
    const made = [];
    for (const title of ["My Game!", "my game", "../..", "NUL"])
      made.push(await client.post("new-project", { title }));
    expect(made).toEqual([
      "my-game/my-game.graph.json",
      "my-game-2/my-game.graph.json",
      "game/game.graph.json",
      "nul-game/nul-game.graph.json",
    ]);
  });

  test("an example is copied whole, and a node's without the others", async () => {
    const { client } = await served({}, EXAMPLES);
    expect(await client.post("copy-example", { path: "pong/pong.graph.json" })).toBe("pong/pong.graph.json");
    expect(await paths(client, "pong")).toEqual(["assets/a.txt", "play.test.graph.json", "pong.graph.json"]);
    await client.post("copy-example", { path: "node-examples/small.test.graph.json" });
    expect(await paths(client, "small")).toEqual([
      "assets/b.txt",
      "small.test.graph.json",
      "small.test.input.json",
    ]);
  });
});

describe("a project as a zip", () => {
  test("comes back the same, without what is hidden", async () => {
    const { client, folder } = await served({
      "a/game.graph.json": printing(1),
      "a/assets/é #1.txt": "x",
      "a/.env": "private",
    });
    const zip = new Uint8Array(
      await (await client.request("project-zip", { path: "a/game.graph.json" })).arrayBuffer(),
    );
    expect(Object.keys(unzipSync(zip))).toEqual(["game/assets/é #1.txt", "game/game.graph.json"]);
    expect(await client.post("project-zip", { name: "copy.project.zip" }, zip)).toBe("copy/game.graph.json");
    for (const path of ["game.graph.json", "assets/é #1.txt"]) {
      expect(readFileSync(join(folder, "copy", path))).toEqual(readFileSync(join(folder, "a", path)));
    }
  });

  test("is refused with its reason, and leaves nothing behind", async () => {
    const { client, folder, outside } = await served();
    const graph = JSON.stringify(printing(1).json);
    // Noise does not pack, so this is large enough that the size declared below is a believable one.
    const huge = Buffer.from(zipSync({ "a.graph.json": [randomBytes(300_000), { level: 1 }] }));
    // The unpacked size, in the central directory's only entry.
    huge.writeUInt32LE(MAX_UNPACKED_BYTES + 1, huge.lastIndexOf("PK\x01\x02") + 24);
    const refusals = [
      [huge, /Unpacked, the zip is larger than the limit of 256 MB/],
      [zipOf({ "a.graph.json": graph, "../outside/new.txt": "x" }), /outside its folder/],
      [zipOf({ "a.graph.json": graph, a: "file", "a/b": "under a file" }), /a file is in the way/i],
      [zipOf({ "index.html": "" }), /exported game/],
      [zipOf({ "a.txt": "" }), /no graph file/],
      [zipOf({ "a.graph.json": graph }).slice(0, 40), /not a zip file, or it is damaged/],
    ];
    for (const [zip, reason] of refusals)
      await expect(client.post("project-zip", { name: "a.zip" }, zip)).rejects.toThrow(reason);
    expect([readdirSync(folder), readdirSync(outside)]).toEqual([[".keep"], ["secret.txt"]]);
  });
});

describe("exports", () => {
  test("are the command's own, to the byte, and the size told is the size written", async () => {
    const { client, folder, outside } = await served({ "game.graph.json": printing(1) });
    const query = { path: "game.graph.json", form: "html" };
    const page = Buffer.from(
      await (await client.request("export-file", query, { method: "POST" })).arrayBuffer(),
    );
    await tickwire(["export", join(folder, "game.graph.json"), "-o", join(outside, "game.html")]);
    expect(page.equals(readFileSync(join(outside, "game.html")))).toBe(true);
    expect((await client.post("export-size", query)).reduce((sum, { bytes }) => sum + bytes, 0)).toBe(
      page.length,
    );
  });

  test("a folder is never written through a link that leads outside", async () => {
    const { client, folder, outside } = await served({ "game.graph.json": printing(1) });
    mkdirSync(join(folder, "export", "game"), { recursive: true });
    symlinkSync(outside, join(folder, "export", "game", "game"), "junction");
    await expect(client.post("export", { path: "game.graph.json" })).rejects.toThrow(
      /outside the project folder/,
    );
    expect(readdirSync(outside)).toEqual(["secret.txt"]);
  });
});

describe("tickwire edit", () => {
  test("opens a file, a project folder's only graph, or else the welcome screen, in a new folder too", async () => {
    const folder = folderWith({ "a/my game.graph.json": printing(1), "a/x.test.graph.json": printing(1) });
    const addresses = [];
    for (const path of ["a/x.test.graph.json", "a", "", "new"]) {
      const { url, stop } = await serve(join(folder, path));
      onTestFinished(stop);
      addresses.push(url.replace(/:\d+/, ""));
    }
    expect(addresses).toEqual([
      "http://127.0.0.1/?file=x.test.graph.json",
      "http://127.0.0.1/?file=my%20game.graph.json",
      "http://127.0.0.1/",
      "http://127.0.0.1/",
    ]);
  });

  test("is the default command, and refuses what it cannot serve", async () => {
    const cwd = folderWith();
    expect(await tickwire(["nowhere", "--no-open"], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/nowhere.*no such file or folder/),
    });
    expect(await tickwire(["--port", "70000"], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/0 to 65535/),
    });
  });
});
