import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MAX_EXPORT_BYTES } from "../../cli/export/build.ts";
import { MAX_ASSET_BYTES } from "../../cli/project/files.ts";
import { MAX_UNPACKED_BYTES, MAX_ZIP_ENTRIES } from "../../cli/server/project-zip.ts";
import { MAX_FILE_BYTES } from "../../editor/project/api.ts";
import { DEFAULT_LOOP_LIMIT } from "../../nodes/compiler/compile.ts";
import { MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING } from "../../nodes/formula/parse.ts";
import { MAX_NODES } from "../../nodes/graph/read.ts";
import { MAX_RECORDED_FRAMES } from "../../nodes/graph/recording-file.ts";
import { MAX_TICK_RATE } from "../../nodes/graph/window.ts";
import { MAX_JSON_BYTES, MAX_JSON_DEPTH } from "../../runtime/assets/parse-json.ts";
import { MAX_CHANNELS } from "../../runtime/audio/formats/sound-file.ts";
import { MAX_SAMPLES } from "../../runtime/audio/sound-buffer.ts";
import { MAX_CALL_DEPTH, MAX_NESTED_RUNS } from "../../runtime/core/game.ts";
import { MAX_WAITING_RUNS } from "../../runtime/core/scheduler.ts";
import { MAX_IMAGE_AREA, MAX_IMAGE_SIDE } from "../../runtime/graphics/codecs/pixels.ts";
import { MAX_QUADS_PER_FRAME } from "../../runtime/graphics/draw-list.ts";
import { MAX_SHADER_LENGTH } from "../../runtime/graphics/glsl/translate.ts";
import { MAX_SHAPE_POINTS } from "../../runtime/graphics/shapes.ts";
import { MAX_TEXTURE_SIZE } from "../../runtime/graphics/surface.ts";
import { MAX_CHARACTER_SIZE } from "../../runtime/graphics/text/font.ts";
import { MAX_CHARACTERS } from "../../runtime/graphics/text/text.ts";
import { MAX_VERTICES } from "../../runtime/graphics/vertex-array.ts";
import * as network from "../../runtime/network/limits.ts";
import { MAX_SAVED_DEPTH, MAX_SAVED_LENGTH } from "../../runtime/saves/saved-value.ts";
import { MAX_LIST_LENGTH, MAX_MAP_SIZE, MAX_TEXT_LENGTH } from "../../runtime/values/limits.ts";
import { MAX_WINDOW_SIDE } from "../../runtime/window/game-window.ts";
import { MAX_PARTICLES } from "../../runtime/world/animation/emitter.ts";
import { MAX_NESTING } from "../../runtime/world/game-object.ts";
import { MAX_CELLS } from "../../runtime/world/tiles/plan.ts";
import { MAX_RESIDENTS } from "../../runtime/world/world.ts";

test("the manual's table of limits has the figures of the code", () => {
  const rows = readFileSync("docs/limits.md", "utf8").matchAll(/^\|[^|]+\| (.+?) +\| ([\d,]+)( MB)? +\|$/gm);
  const stated = Array.from(rows, ([, what, figure, mb]) => [
    what,
    figure.replaceAll(",", "") * (mb ? 2 ** 20 : 1),
  ]);
  expect(Object.fromEntries(stated)).toEqual({
    "a graph, input, recording or other JSON file": MAX_JSON_BYTES,
    "nodes in a graph file": MAX_NODES,
    "nesting in JSON": MAX_JSON_DEPTH,
    "one asset, on the command line": MAX_ASSET_BYTES,
    "one file, in the editor": MAX_FILE_BYTES,
    "a project's zip, unpacked": MAX_UNPACKED_BYTES,
    "files in a project's zip": MAX_ZIP_ENTRIES,
    "bytes of assets in an export": MAX_EXPORT_BYTES,
    "frames in a recording": MAX_RECORDED_FRAMES,
    "characters in a formula": MAX_FORMULA_LENGTH,
    "nesting in a formula": MAX_FORMULA_NESTING,
    "loop rounds and calls in a frame, unless `loopLimit` says otherwise": DEFAULT_LOOP_LIMIT,
    "depth of calls": MAX_CALL_DEPTH,
    "depth of signals, tasks and spawns that set each other off at once": MAX_NESTED_RUNS,
    "waiting runs and tasks": MAX_WAITING_RUNS,
    "frames per second": MAX_TICK_RATE,
    "items in a list": MAX_LIST_LENGTH,
    "keys in a map": MAX_MAP_SIZE,
    "characters in a string": MAX_TEXT_LENGTH,
    "characters of saved data": MAX_SAVED_LENGTH,
    "nesting in saved data": MAX_SAVED_DEPTH,
    objects: MAX_RESIDENTS,
    "nesting of objects": MAX_NESTING,
    "cells in a tile map": MAX_CELLS,
    "particles in an emitter": MAX_PARTICLES,
    "pixels along an image's side": MAX_IMAGE_SIDE,
    "pixels in an image": MAX_IMAGE_AREA,
    "pixels along a texture's side": MAX_TEXTURE_SIZE,
    "pixels along the window's side": MAX_WINDOW_SIDE,
    "vertices in a vertex array": MAX_VERTICES,
    "sprites, glyphs and triangles in a frame, of four vertices each": MAX_QUADS_PER_FRAME,
    "points in a shape": MAX_SHAPE_POINTS,
    "characters in a drawn text": MAX_CHARACTERS,
    "character size": MAX_CHARACTER_SIZE,
    "characters in a shader": MAX_SHADER_LENGTH,
    "samples in a buffer that a graph makes or reads": MAX_SAMPLES,
    "channels in a file": MAX_CHANNELS,
    "a message": network.MAX_MESSAGE_BYTES,
    "bytes in a UDP datagram": network.MAX_DATAGRAM_BYTES,
    "a packet": network.MAX_PACKET_BYTES,
    connections: network.MAX_CONNECTIONS,
  });
});
