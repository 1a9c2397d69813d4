import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { startServer } from "../../../cli/server/server.ts";
import { MAX_FILE_BYTES } from "../../../editor/project/api.ts";
import { Server } from "../../../editor/project/server.ts";
import { served } from "../../support/served.ts";

const file = (path) => `/api/file?path=${encodeURIComponent(path)}`;

describe("who is answered", () => {
  test("only loopback host names", async () => {
    const { raw } = await served({ "a.txt": "a" });
    for (const host of ["localhost:1234", "127.0.0.1"])
      expect((await raw(file("a.txt"), { headers: { host } })).text).toBe("a");
    for (const host of [
      "other.test",
      "localhost.other.test",
      "127.0.0.1.other.test:80",
      "other.test#localhost",
    ]) {
      for (const path of ["/", file("a.txt")])
        expect((await raw(path, { headers: { host } })).status, host).toBe(403);
    }
  });

  test("only the editor's own origin, for reads and writes alike", async () => {
    const { raw, origin, folder } = await served({ "a.txt": "a" });
    expect((await raw(file("a.txt"), { headers: { origin, "sec-fetch-site": "same-origin" } })).status).toBe(
      200,
    );
    const strangers = [
      { origin: "http://other.test" },
      { origin: "null" },
      { origin: "http://127.0.0.1:1" },
      { "sec-fetch-site": "cross-site" },
      { "sec-fetch-site": "same-site" },
    ];
    for (const headers of strangers) {
      expect((await raw(file("a.txt"), { headers })).status).toBe(403);
      expect((await raw(file("b.txt"), { method: "PUT", headers, body: "b" })).status).toBe(403);
    }
    expect(existsSync(join(folder, "b.txt"))).toBe(false);
  });

  test("a page of another folder is turned away", async () => {
    const { origin, folder } = await served();
    await expect(new Server(origin, "/elsewhere").write("a.txt", "a")).rejects.toThrow(
      /now serves another folder/,
    );
    expect(existsSync(join(folder, "a.txt"))).toBe(false);
  });

  test("the editor may run no inline script or eval, and neither the preview nor a project's files have an origin", async () => {
    const { raw } = await served({ "page.html": "<script></script>" });
    const policy = async (path) => (await raw(path)).headers["content-security-policy"];
    expect(await policy("/")).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
    expect(await policy("/")).not.toMatch(/unsafe/);
    expect(await policy("/preview.html")).toMatch(
      /^sandbox allow-scripts allow-pointer-lock; default-src 'none'/,
    );
    expect(await policy(file("page.html"))).toBe("sandbox; default-src 'none'");
  });

  test("a port that is taken is named", async () => {
    const { origin, options } = await served();
    const port = Number(new URL(origin).port);
    await expect(startServer({ ...options, port })).rejects.toThrow(`Port ${port} is in use`);
  });
});

describe("what can be reached", () => {
  test("nothing outside the folder, by any spelling or link", async () => {
    const { raw, client, folder, outside } = await served({ "a.txt": "a" });
    symlinkSync(outside, join(folder, "door"), "junction");
    symlinkSync(join(outside, "secret.txt"), join(folder, "link.txt"));
    symlinkSync(join(outside, "new.txt"), join(folder, "dangling.txt"));
    const paths = [
      "../outside/secret.txt",
      "..\\outside\\secret.txt",
      "x/../../outside/new.txt",
      join(outside, "secret.txt"),
      "door/secret.txt",
      "door/new/new.txt",
      "link.txt",
      "dangling.txt",
      "a.txt\0",
    ];
    for (const path of paths) {
      await expect(client.read(path), path).rejects.toThrow(/outside the project folder/);
      await expect(client.write(path, "x"), path).rejects.toThrow(/outside the project folder/);
      await expect(client.move("a.txt", path), path).rejects.toThrow(/outside the project folder/);
      await expect(client.move(path, "b.txt"), path).rejects.toThrow(/outside the project folder/);
    }
    for (const route of ["files", "changes"])
      await expect(client.get(route, { path: "door" })).rejects.toThrow(/outside/);
    for (const path of [
      "/../outside/secret.txt",
      "/%2e%2e/outside/secret.txt",
      "/..%2foutside%2fsecret.txt",
    ]) {
      expect([403, 404]).toContain((await raw(path)).status);
    }
    expect((await client.list("")).map(({ path }) => path)).toEqual(["a.txt"]);
    expect(readdirSync(outside)).toEqual(["secret.txt"]);
    expect(readFileSync(join(outside, "secret.txt"), "utf8")).toBe("secret");
  });

  test("no hidden file but the trash, and examples only to read", async () => {
    const { client, origin } = await served(
      { ".git/config": "git", "a.txt": "a" },
      { "pong/a.txt": "example" },
    );
    await expect(client.read(".git/config")).rejects.toThrow(/hidden/);
    await expect(client.write(".git/hooks/new", "x")).rejects.toThrow(/hidden/);
    await client.move("a.txt", ".trash/a.txt");
    expect(await client.list("")).toEqual([]);
    const examples = new Server(origin, "", "examples");
    expect(Buffer.from((await examples.read("pong/a.txt")).bytes).toString()).toBe("example");
    await expect(examples.write("pong/b.txt", "x")).rejects.toThrow(/Examples cannot be changed/);
  });

  test.each(["a b#1 100%.PNG", "é/e\u0301.txt", "a&path=b+c.txt"])("the name %s", async (name) => {
    const { client } = await served();
    await client.write(name, "x");
    expect(await client.list("")).toMatchObject([{ path: name, size: 1 }]);
    expect((await client.read(name)).bytes).toEqual(Uint8Array.of(120));
  });
});

describe("writing", () => {
  test("replaces the file by renaming, and leaves nothing else", async () => {
    const { client, folder } = await served({ "a.txt": "old" });
    const before = statSync(join(folder, "a.txt"));
    await client.write("a.txt", "new", (await client.read("a.txt")).version);
    expect(readFileSync(join(folder, "a.txt"), "utf8")).toBe("new");
    expect(statSync(join(folder, "a.txt")).ino).not.toBe(before.ino);
    expect(readdirSync(folder)).toEqual([".keep", "a.txt"]);
  });

  test("of several writers from one version exactly one wins, and none replaces a file unseen", async () => {
    const { client, folder } = await served({ "a.txt": "old", "b.txt": "b" });
    const { version } = await client.read("a.txt");
    const results = await Promise.allSettled(
      ["0", "1", "2", "3"].map((text) => client.write("a.txt", text, version)),
    );
    const winners = results.flatMap(({ status }, at) => (status === "fulfilled" ? [`${at}`] : []));
    expect(winners).toEqual([readFileSync(join(folder, "a.txt"), "utf8")]);
    await expect(client.write("b.txt", "x")).rejects.toThrow(/already exists/);
    await expect(client.move("a.txt", "b.txt")).rejects.toThrow(/already exists/);
    expect(readdirSync(folder)).toEqual([".keep", "a.txt", "b.txt"]);
  });

  test("a file past the limit is refused before it is read", async () => {
    const { raw } = await served();
    const { status, text } = await raw(file("big.bin"), {
      method: "PUT",
      headers: { "content-length": MAX_FILE_BYTES + 1 },
    });
    expect([status, text]).toEqual([413, "The file is larger than the limit of 256 MB."]);
  });
});

test("changes on disk are announced", async () => {
  const { client, folder } = await served();
  const listening = new AbortController();
  onTestFinished(() => listening.abort());
  const events = (
    await client.request("changes", { path: "" }, { signal: listening.signal })
  ).body.getReader();
  const next = async () => {
    const text = Buffer.from((await events.read()).value).toString();
    return text.includes("data:") ? text : next();
  };
  expect(await next()).toContain("changed");
  mkdirSync(join(folder, "assets"));
  writeFileSync(join(folder, "assets", "a.txt"), "a");
  expect(await next()).toContain("changed");
});
