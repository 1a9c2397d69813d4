import type { IncomingMessage } from "node:http";
import { Refusal } from "./refusal.ts";

/** Refuses a request that another site's name led here, as in DNS rebinding. Returns our origin. */
export function requireLoopbackHost({ headers: { host = "" } }: IncomingMessage): string {
  if (/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(host)) return `http://${host.toLowerCase()}`;
  throw new Refusal(403, "The editor answers only at localhost and 127.0.0.1.");
}

/** Refuses a request made by any page but the editor's own, the sandboxed preview included. */
export function requireOwnOrigin({ headers }: IncomingMessage, ownOrigin: string): void {
  const { origin = ownOrigin, "sec-fetch-site": site = "none" } = headers;
  if (origin !== ownOrigin || (site !== "same-origin" && site !== "none")) {
    throw new Refusal(403, "Only the editor's own page may reach its files.");
  }
}

export const EDITOR_POLICY = [
  "default-src 'self'",
  "img-src 'self' blob: data:",
  "media-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

/** The preview evaluates compiled graphs, so it has no origin, and can fetch nothing but its own script. It has WebSockets only if the user agreed. */
export function previewPolicy(origin: string, isOnline: boolean): string {
  return [
    "sandbox allow-scripts allow-pointer-lock",
    "default-src 'none'",
    `script-src ${origin}/preview.js 'unsafe-eval'`,
    "style-src 'unsafe-inline'",
    "img-src blob: data:",
    "media-src blob: data:",
    `connect-src blob: data:${isOnline ? " ws: wss:" : ""}`,
    `frame-ancestors ${origin}`,
  ].join("; ");
}

/** For a project's own files: a page or an SVG among them runs nothing, even opened by its address. */
export const FILE_POLICY = "sandbox; default-src 'none'";
