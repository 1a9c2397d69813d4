// The script of the page that draws a screenshot with shaders in it.
import type { Command, ShaderCode } from "../../graphics/commands.ts";
import type { Surface } from "../../graphics/surface.ts";
import { type RemoteGpu, WireReader } from "../../graphics/wire-format.ts";
import { findShaderProblem } from "./programs.ts";
import { createRenderer } from "./renderer.ts";
import { Replay } from "./replay.ts";

const BYTES_PER_CALL = 3 * 4096;

function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  return new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
}

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL)));
  }
  return text;
}

export async function open(): Promise<RemoteGpu> {
  const renderer = await createRenderer(document.createElement("canvas"), false);
  const saved = new WeakMap<Surface, Uint8Array>();
  const replay = new Replay(renderer, saved);
  const wire = new WireReader(fromBase64);
  return {
    findProblem: (message) =>
      findShaderProblem(renderer.gl, (wire.read(message) as { code: ShaderCode }).code),
    run(message): undefined {
      const { commands, vertices } = wire.read(message) as { commands: Command[]; vertices: Uint8Array };
      replay.run(
        { commands, floats: new Float32Array(vertices.buffer) },
        { toCanvas: false, toSurface: true },
      );
      // Keeps the sender from running far ahead of a slow GPU.
      renderer.gl.finish();
    },
    read(message) {
      const { surface } = wire.read(message) as { surface: Surface };
      replay.surfaces.save(surface);
      return renderer.gl.isContextLost() ? undefined : toBase64(saved.get(surface)!);
    },
  };
}
