// Finds the edits that a running game cannot take, since what they change has happened already.
import type { Analysis, CheckedNode, Input } from "../../nodes/compiler/analysis.ts";
import { graphKey } from "../../nodes/graph/document.ts";
import type { Program } from "../../runtime/core/program.ts";

import { titleOf } from "../document/graph-edits/titles.ts";

export interface RestartReason {
  /** A whole sentence. */
  readonly text: string;

  /** Replaying the input applies it, too. */
  readonly canReplay: boolean;
}

/** A graph as a game got it. */
export interface Version {
  readonly analysis: Analysis;
  readonly program: Program;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** The systems that follow a game's drawing from its first frame. */
const FROM_THE_START = ["Readback", "WindowCapture"];

function keyOf({ graph, id }: CheckedNode): string {
  return `${graphKey(graph)}.${id}`;
}

/** A wait reads such an input in each round, so it takes an edit as it goes. */
function isReadAgain({ node, pin }: Input): boolean {
  return pin.lazy === true && node.declaration?.waits === true;
}

/** The nodes that run at once from some others: up to and with the first wait, and all that those read and call. */
function runAtOnce({ graphs }: Analysis, from: readonly CheckedNode[]): Map<string, CheckedNode> {
  const found = new Set(from);
  for (const node of found) {
    for (const input of node.inputs)
      if (input.source?.node.kind === "pure" && !isReadAgain(input)) found.add(input.source.node);
    for (const { to } of node.declaration?.waits ? [] : node.edges) if (to) found.add(to);
    const called = node.declaration?.calls
      ? graphs.get(graphKey({ kind: "function", name: node.of }))
      : undefined;
    for (const each of called?.nodes.values() ?? []) if (each.kind === "event") found.add(each);
  }
  return new Map([...found].map((node) => [keyOf(node), node]));
}

/** What a node does. The name of a variable is left out, since a renamed one keeps its value. */
function signatureOf(node: CheckedNode): string {
  const { type, of, values, wires, next } = node.node;
  const entries = (map: ReadonlyMap<string, unknown>): string[] =>
    [...map]
      .filter(([pin]) => !node.inputs.some((input) => input.pin.name === pin && isReadAgain(input)))
      .map((entry) => JSON.stringify(entry))
      .sort();
  return JSON.stringify([
    type,
    /Variable|Field/.test(type) || of,
    entries(values),
    entries(wires),
    node.declaration?.waits || entries(next),
  ]);
}

/** A node that differs in what runs at once from the events of a type. */
function changeUnder(type: string, before: Analysis, now: Analysis): CheckedNode | undefined {
  const [old, fresh] = [before, now].map((analysis) => {
    const roots = [...analysis.graphs].flatMap(([key, { nodes }]) =>
      [...nodes.values()].filter(
        ({ node, edges }) => node.type === type && edges.some(({ to }) => to) && before.graphs.has(key),
      ),
    );
    return runAtOnce(analysis, roots);
  }) as [Map<string, CheckedNode>, Map<string, CheckedNode>];
  const differs = ([key, node]: [string, CheckedNode]): boolean =>
    !old.has(key) || signatureOf(old.get(key)!) !== signatureOf(node);
  return ([...fresh].findLast(differs) ?? [...old].find(([key]) => !fresh.has(key)))?.[1];
}

function fileReason(before: Version, now: Version): RestartReason | undefined {
  for (const { path, families } of now.program.assets) {
    const isLive =
      families.every((family) => family === "image") || /\.(frag|vert|glsl|[fv]sh?)$/i.test(path);
    if (isLive || !before.files.has(path) || before.files.get(path) === now.files.get(path)) continue;
    return {
      text: `The game has already loaded ${path}.`,
      canReplay: !families.some((family) => family === "sound" || family === "music"),
    };
  }
  return undefined;
}

/** Why a game that started as `before` is not what it would be, had it started as `now`. */
export function restartReason(before: Version, now: Version): RestartReason | undefined {
  const [old, fresh] = [before.analysis, now.analysis];
  if (JSON.stringify(old.window) !== JSON.stringify(fresh.window))
    return { text: "The window's settings are read when the game starts.", canReplay: false };
  const file = fileReason(before, now);
  if (file) return file;
  if (
    FROM_THE_START.some(
      (name) => now.program.imports.includes(name) && !before.program.imports.includes(name),
    )
  )
    return { text: "Reading back what was drawn needs all the drawing since the start.", canReplay: true };
  const gone = [...old.document.objects.keys()].find((name) => !fresh.document.objects.has(name));
  if (gone !== undefined)
    return { text: `Objects that were spawned as ${gone} have lost their nodes.`, canReplay: true };

  const texts = {
    OnStart: (title: string) => `On Start has already run, so the change at ${title} has not.`,
    OnSpawn: (title: string) => `The change at ${title} reaches only objects that spawn from now on.`,
  };
  for (const [type, text] of Object.entries(texts)) {
    const node = changeUnder(type, old, fresh);
    if (node) return { text: text(titleOf(node)), canReplay: true };
  }
  return undefined;
}
