import { stripComments } from "jsonc-parser";
import { formatDiagnostic } from "../../nodes/graph/diagnostic.ts";
import type { GraphDocument } from "../../nodes/graph/document.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { writeGraph } from "../../nodes/graph/write.ts";
import { decodeText, EncodingError } from "../../runtime/assets/text-encoding.ts";

export interface FileFormat<Content> {
  /** The content, or else the reasons why it cannot be read whole. */
  read(
    bytes: Uint8Array,
    name: string,
  ): { readonly content: Content } | { readonly problems: readonly string[] };
  write(content: Content): string;
  /** Whether a file has comments that writing it again would drop. */
  dropsComments(bytes: Uint8Array): boolean;
}

export const GRAPH_FORMAT: FileFormat<GraphDocument> = {
  read(bytes, name) {
    const { document, diagnostics } = readGraph(bytes);
    if (document && diagnostics.length === 0) return { content: document };
    return { problems: diagnostics.map((diagnostic) => formatDiagnostic(name, diagnostic)) };
  },
  write: writeGraph,
  dropsComments(bytes) {
    const text = decodeText(bytes);
    return stripComments(text) !== text;
  },
};

export const TEXT_FORMAT: FileFormat<string> = {
  read(bytes, name) {
    try {
      return { content: decodeText(bytes) };
    } catch (error) {
      if (error instanceof EncodingError) return { problems: [`${name}: ${error.message}.`] };
      throw error;
    }
  },
  write: (text) => text,
  dropsComments: () => false,
};
