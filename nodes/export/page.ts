// An exported game's page. runtime/browser/exported.ts reads what this writes.
import { linkableSource } from "../../runtime/core/link.ts";
import type { Program } from "../../runtime/core/program.ts";
import { quoteText } from "../declaration/code.ts";
import { DEFAULT_WINDOW } from "../graph/window.ts";

/** Tells an exported page from any other. */
export const GENERATOR_TAG = '<meta name="generator" content="Tickwire">';

const STYLE =
  "html,body{margin:0;height:100%;overflow:hidden;overscroll-behavior:none;background:#000;color:#fff}";
/** A multiple of 3, so that the pieces' Base64 can be joined. */
const BASE64_PIECE = 3 * 4096;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += BASE64_PIECE) {
    pieces.push(
      btoa(String.fromCharCode.apply(null, bytes.subarray(at, at + BASE64_PIECE) as unknown as number[])),
    );
  }
  return pieces.join("");
}

/** The script that hands the player one of `program.assets`. */
export function assetScript(index: number, bytes: Uint8Array): string {
  return `tickwire.addFile(${index},"${toBase64(bytes)}")`;
}

/** The compiled graph, letter for letter, since an error finds its node by line and column. */
export function programScript(program: Program): string {
  if (/<\/script|<!--/i.test(program.source)) {
    throw new Error(`Expected the compiled code of ${program.file} to be safe inside a script element`);
  }
  const data = `JSON.parse(${quoteText(JSON.stringify({ ...program, source: undefined, modules: undefined }))})`;
  const hasTitle = program.window.title !== DEFAULT_WINDOW.title;
  const members = `script:document.currentScript,hasTitle:${hasTitle},program:${data}`;
  return `"use strict";var tickwire={${members},linkable:${linkableSource(program)}};`;
}

/** A script in the page itself. In minified code, what is escaped here can only be inside a string or a pattern. */
export function inlineScript(code: string): string {
  if (/[\r\0]/.test(code))
    throw new Error("Expected a script with no raw NUL or CR, which a page would change");
  return `<script>${code.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>`;
}

export function linkedScript(path: string): string {
  return `<script defer src="${escapeHtml(path)}"></script>`;
}

/** @param scripts Elements, in order: the program's, the player's, and then the assets'. */
export function buildPage(title: string, scripts: readonly string[], notices: string): string {
  return [
    "<!doctype html>",
    '<html lang="en">',
    "<head>",
    '<meta charset="utf-8">',
    GENERATOR_TAG,
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    // Without an icon, browsers ask the host for one.
    '<link rel="icon" href="data:,">',
    `<style>${STYLE}</style>`,
    "</head>",
    "<body>",
    "<noscript>This game needs JavaScript.</noscript>",
    ...scripts,
    `<!--\n${notices.replace(/--(?=!?>)|<!--/g, (text) => text.replace("--", "- -"))}\n-->`,
    "</body>",
    "</html>",
    "",
  ].join("\n");
}
