import { LitElement } from "lit";
import type { Referent } from "../../nodes/graph/references.ts";
import type { NodeSeed } from "../document/graph-edits/seed.ts";
import type { EditorStore } from "../document/store.ts";
import type { ClientPoint } from "./controls/place-popup.ts";

/** The graph canvas. So far only its interface. */
export class GraphCanvas extends LitElement {
  declare store: EditorStore;
  declare assetUrl: ((path: string) => string) | undefined;

  addNode(_seed: NodeSeed, _client?: ClientPoint): void {}
  addAsset(_path: string, _client?: ClientPoint): void {}
  addDefinition(_referent: Referent, _name: string, _client?: ClientPoint): void {}
  run(_id: string): void {}
  canRun(_id: string): boolean {
    return false;
  }
}

customElements.define("tw-canvas", GraphCanvas);
