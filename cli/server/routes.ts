import type { IncomingMessage, ServerResponse } from "node:http";
import { lookup } from "mrmime";
import {
  type ExportShares,
  folderOf,
  graphName,
  MAX_FILE_BYTES,
  type Workspace,
} from "../../editor/project/api.ts";
import { Fault } from "../../runtime/core/fault.ts";
import { ProjectFolder } from "../project/files.ts";
import { streamChanges } from "./changes.ts";
import { exportAsFile, exportAsFolder, exportOf } from "./exports.ts";
import { unzipProject, zipProject } from "./project-zip.ts";
import { addEmptyProject, copyExample, listExamples, listGraphs, nodeExamples } from "./projects.ts";
import { Refusal, tooLarge } from "./refusal.ts";
import { type ServedFolder, versionOf } from "./served-folder.ts";

export interface Call {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly projects: ServedFolder;
  readonly examples: ServedFolder;
  /** The one of those two that the request reads. Writes go to `projects` only. */
  readonly volume: ServedFolder;
  /** A value from the query, which must be there. */
  parameter(name: string): string;
}

export function send(response: ServerResponse, name: string, bytes: Uint8Array): void {
  const type = lookup(name.toLowerCase()) ?? "application/octet-stream";
  response.writeHead(200, { "Content-Type": type, "Content-Length": bytes.length }).end(bytes);
}

function json(answer: (call: Call) => unknown): (call: Call) => Promise<void> {
  return async (call) =>
    send(call.response, ".json", Buffer.from(JSON.stringify((await answer(call)) ?? null)));
}

async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const length = Number(request.headers["content-length"]);
  if (Number.isNaN(length)) throw new Refusal(411, "The request must state its length.");
  if (length > MAX_FILE_BYTES) throw tooLarge("The file", MAX_FILE_BYTES);
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

async function textOf(request: IncomingMessage): Promise<string> {
  return (await bodyOf(request)).toString();
}

/** These are posted to for the sake of a body, and write nothing. */
export const ONLY_READING = ["/api/export-size", "/api/export-file"];

/** What the server does for each method and path under /api/. */
export const ROUTES: ReadonlyMap<string, (call: Call) => void | Promise<void>> = new Map(
  Object.entries<(call: Call) => void | Promise<void>>({
    "GET workspace": json(({ projects, examples }): Workspace => ({
      folder: projects.root,
      graphs: listGraphs(projects),
      examples: listExamples(examples),
    })),
    "GET folder": json(({ projects }) => projects.root),
    "GET node-examples": json(({ examples }) => nodeExamples(examples)),
    "GET files": json(({ volume, parameter }) => volume.list(parameter("path"))),
    "GET changes": ({ volume, parameter, response }) =>
      streamChanges(volume.resolve(parameter("path")), response),

    "GET file"({ volume, parameter, response }) {
      const bytes = volume.read(parameter("path"));
      send(response.setHeader("ETag", versionOf(bytes)), parameter("path"), bytes);
    },
    "PUT file": json(async ({ projects, parameter, request }) => {
      const bytes = await bodyOf(request);
      await projects.write(parameter("path"), bytes, request.headers["if-match"]);
      return versionOf(bytes);
    }),
    "POST move": json(({ projects, parameter }) => projects.move(parameter("path"), parameter("to"))),

    "GET modules": json(async ({ volume, parameter }) => {
      const { bundleModules } = await import("../project/modules.ts");
      const folder = new ProjectFolder(volume.resolve(parameter("path")));
      return bundleModules(folder, parameter("modules").split("\n")).catch((error: unknown) => {
        throw error instanceof Fault ? new Refusal(422, error.message) : error;
      });
    }),

    "POST export-size": json(async ({ volume, parameter, request }): Promise<ExportShares> => {
      return (await exportOf(volume, parameter("path"), parameter("form"), await textOf(request))).sizes;
    }),
    async "POST export-file"({ volume, parameter, request, response }) {
      send(
        response,
        "",
        await exportAsFile(volume, parameter("path"), parameter("form"), await textOf(request)),
      );
    },
    "POST export": json(async ({ projects, parameter, request }) =>
      exportAsFolder(projects, parameter("path"), await textOf(request)),
    ),

    "POST new-project": json(({ projects, parameter }) => addEmptyProject(projects, parameter("title"))),
    "POST copy-example": json(({ projects, examples, parameter }) =>
      copyExample(projects, examples, parameter("path")),
    ),
    "POST project-zip": json(async ({ projects, parameter, request }) =>
      unzipProject(projects, await bodyOf(request), parameter("name")),
    ),
    "GET project-zip"({ volume, parameter, response }) {
      const path = parameter("path");
      send(response, ".zip", zipProject(volume, folderOf(path), graphName(path)));
    },
  }),
);
