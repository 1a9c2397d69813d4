import type { Library } from "../../nodes/declaration/node.ts";
import type { Diagnostic } from "../../nodes/graph/diagnostic.ts";
import { LIBRARY } from "../../nodes/library/index.ts";
import { Fault } from "../../runtime/core/fault.ts";
import type { ProjectFolder } from "./files.ts";

/**
 * Whether a project's modules may run in this process. The editor's server never runs them: it is
 * handed what they declared in the sandboxed preview.
 */
export type Trust = boolean | { readonly declarations: string };

/** The node types that a graph can use. With a problem, they are only the built-in ones. */
export async function libraryFor(
  folder: ProjectFolder,
  modules: readonly string[],
  trust: Trust,
): Promise<{ library: Library; problem?: Diagnostic }> {
  if (modules.length === 0) return { library: LIBRARY };
  if (trust === false) {
    const message = `its custom nodes are code that has not been trusted: ${modules.join(", ")}`;
    const remedy = "It can do all that you can on this computer. If you trust it, add --trust.";
    return { library: LIBRARY, problem: { severity: "error", code: "untrusted", message, remedy } };
  }
  const { bundleModules } = await import("./modules.ts");
  const { declarationsIn } = await import("../../runtime/custom/modules.ts");
  const { libraryWith } = await import("../../nodes/custom/library.ts");
  try {
    const code = await bundleModules(folder, modules);
    return { library: libraryWith(code, trust === true ? declarationsIn(code) : trust.declarations) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const message = error.message.replace(/[.?]$/, "");
    return { library: LIBRARY, problem: { severity: "error", code: "bad-module", message } };
  }
}
