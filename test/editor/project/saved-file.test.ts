import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { GRAPH_FORMAT, TEXT_FORMAT } from "../../../editor/project/file-formats.ts";
import { SavedFile } from "../../../editor/project/saved-file.ts";
import { ServerError } from "../../../editor/project/server.ts";
import { served } from "../../support/served.ts";

// The tests say when to save.
beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

const HAND_WRITTEN = '{ "format":"tickwire", // by hand\r\n"version":1, "nodes":{}, }';

async function opened(name = "a.txt", text = "base", format = TEXT_FORMAT) {
  const { client: server, folder } = await served({ [name]: text });
  const kept = new Map();
  const drafts = {
    adopt: (path) => kept.get(path),
    keep: (path, draft) => !!kept.set(path, draft),
    drop: (path) => kept.delete(path),
  };
  const open = async () => {
    const file = new SavedFile(name, format, { server, drafts, notify() {} });
    await file.sync();
    return file;
  };
  const disk = (path = name) => readFileSync(join(folder, path), "utf8");
  return {
    file: await open(),
    open,
    server,
    kept,
    folder,
    disk,
    change: (to) => writeFileSync(join(folder, name), to),
  };
}

test("a change on disk is taken in when there are no edits", async () => {
  const { file, change } = await opened();
  change("theirs");
  await file.sync();
  expect([file.content, file.hasEdits, file.trouble]).toEqual(["theirs", false, undefined]);
});

test.each([
  ["mine", "a-theirs.txt", "theirs"],
  ["theirs", "a-mine.txt", "mine"],
])("in a conflict, choosing %s keeps the other as %s", async (choice, copy, other) => {
  const { file, change, disk, kept } = await opened();
  file.edit("mine");
  change("theirs");
  await file.sync();
  expect([file.trouble.kind, file.content, disk()]).toEqual(["conflict", "mine", "theirs"]);
  await file.resolve(choice);
  expect([file.trouble, file.content, disk(), disk(copy), kept.size]).toEqual([
    undefined,
    choice,
    choice,
    other,
    0,
  ]);
});

test("a change that slips in between reading and writing is a conflict too", async () => {
  const { file, change, disk, server } = await opened();
  const write = server.write.bind(server);
  server.write = (...all) => (change("theirs"), write(...all));
  file.edit("mine");
  await file.sync();
  expect([file.trouble.kind, disk()]).toEqual(["conflict", "theirs"]);
});

test("an edit made during a save is saved by the next, and the same edit on both sides is no conflict", async () => {
  const { file, disk, server, change } = await opened();
  const write = server.write.bind(server);
  server.write = (...all) => (file.edit("second"), write(...all));
  file.edit("first");
  await file.sync();
  expect([disk(), file.hasEdits]).toEqual(["first", true]);
  change("second");
  await file.sync();
  expect([file.hasEdits, file.trouble]).toEqual([false, undefined]);
});

test("edits that cannot be saved outlive the page, and are saved by the next", async () => {
  const { file, open, server, disk, kept } = await opened();
  const full = vi.spyOn(server, "write").mockRejectedValue(new ServerError(507, "The disk is full."));
  file.edit("mine");
  await file.sync();
  expect([file.trouble, disk()]).toEqual([{ kind: "failed", reason: "The disk is full." }, "base"]);
  full.mockRestore();
  expect([(await open()).content, disk(), kept.size]).toEqual(["mine", "mine", 0]);
});

test("a draft does not replace a file that changed while the editor was closed", async () => {
  const { file, open, change, disk } = await opened();
  file.edit("mine");
  file.keepDraft();
  change("theirs");
  expect([(await open()).trouble.kind, disk()]).toEqual(["conflict", "theirs"]);
});

test("a deleted file comes back only when asked", async () => {
  const { file, folder, disk } = await opened();
  rmSync(join(folder, "a.txt"));
  file.edit("mine");
  await file.sync();
  expect([file.trouble.kind, readdirSync(folder)]).toEqual(["deleted", [".keep"]]);
  await file.restore();
  expect([file.trouble, disk()]).toEqual([undefined, "mine"]);
});

test.each([
  '{"format": "tickw',
  "<<<<<<< HEAD\n{}",
  '{"format": "tickwire", "version": 1, "nodes": {"a": 7}}',
  '{"format": "tickwire", "version": 2, "nodes": {}}',
])("the broken file %j is never overwritten", async (broken) => {
  const { file, change, disk } = await opened("a.graph.json", HAND_WRITTEN, GRAPH_FORMAT);
  change(broken);
  file.edit({ ...file.content, loopLimit: 5 });
  await file.sync();
  await file.resolve("mine");
  expect([file.trouble.kind, disk()]).toEqual(["broken", broken]);
});

test("a hand-written file is untouched by opening, keeps its comments in the trash, and returns byte for byte on undo", async () => {
  const { file, disk } = await opened("a.graph.json", HAND_WRITTEN, GRAPH_FORMAT);
  const original = file.content;
  expect(disk()).toBe(HAND_WRITTEN);
  file.edit({ ...original, loopLimit: 5 });
  await file.sync();
  expect([JSON.parse(disk()).loopLimit, disk(".trash/a.graph.json")]).toEqual([5, HAND_WRITTEN]);
  file.edit(original);
  await file.sync();
  expect(disk()).toBe(HAND_WRITTEN);
});
