import { html } from "lit";
import type { Point } from "../../../nodes/graph/document.ts";
import { holds } from "../../document/graph-edits/layout/box.ts";
import { type PinShape, ROW_HEIGHT } from "../../document/graph-edits/layout/node-shape.ts";
import { isSamePin, OPPOSITE, type PinRef, wiresAt } from "../../document/graph-edits/pins.ts";
import { WireRules } from "../../document/graph-edits/wire-rules.ts";
import { connect, cutWire } from "../../document/graph-edits/wiring.ts";
import { searchNodes } from "../popups/node-search.ts";
import { nodeAt } from "../scene/hit.ts";
import { type NodeView, pinPoint, refTo } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";
import type { Drag } from "./drag.ts";

/** In CSS pixels. */
const SNAP_REACH = 24;
const ON_PIN = 9;

interface Aim {
  readonly target?: PinRef;
  readonly refusal?: string;
  /** It is over the node that it comes from, where letting go does nothing. */
  readonly isHome?: boolean;
}

/** A pin's whole row counts as the pin, so that a near miss never wires another. Elsewhere on a node, the best pin is taken. */
function aimAt(bench: Workbench, rules: WireRules, point: Point): Aim {
  const reach = SNAP_REACH / Math.min(bench.camera.zoom, 1);
  const view = nodeAt(bench.scene, point, reach, bench.store.selection.nodes);
  if (!view) return {};
  if (view.node === rules.node) return { isHome: true };
  const [x, y] = [point[0] - view.x, point[1] - view.y];
  const { pins, form } = view.shape;
  const onPin =
    form === "reroute" ? undefined : pins.find((pin) => Math.hypot(pin.x - x, pin.y - y) <= ON_PIN);
  const isInside = holds(view, point);
  const inRow = pins.find(
    (pin) =>
      pin.side === OPPOSITE[rules.pin.side] &&
      Math.abs(pin.y - y) <= ROW_HEIGHT / 2 &&
      (isInside || Math.abs(pin.x - x) <= reach),
  );
  const aimed = onPin ?? inRow;
  if (!aimed && !isInside) return {};
  const target = aimed ? refTo(view, aimed) : rules.bestOn(view.node);
  const refusal = target ? rules.whyNot(view.node, target) : rules.whyNone(view.node);
  return refusal ? { refusal } : { target };
}

/** Draws a new wire from a pin or, from a wired input, picks up the one that is there. */
export function wireDrag(bench: Workbench, view: NodeView, pin: PinShape): Drag {
  const { scene, tooltip } = bench;
  const [lifted] = pin.side === "input" ? wiresAt(view.node, refTo(view, pin)) : [];
  const origin = lifted?.from ?? refTo(view, pin);
  const rules = new WireRules(scene.node(origin.node)!.node, origin);
  let [aim, at]: [Aim, Point] = [{}, pinPoint(view, pin)];
  const cancel = (): void => {
    tooltip.hide();
    bench.mark({ looseWire: undefined });
  };
  return {
    cursor: "crosshair",
    pans: true,
    move(point, event) {
      [aim, at] = [aimAt(bench, rules, point), point];
      const { target, refusal } = aim;
      const snapped = target && scene.pin(target);
      bench.mark({
        looseWire: {
          rules,
          end: snapped ? pinPoint(...snapped) : point,
          target,
          isRefused: refusal !== undefined,
          lifted,
        },
      });
      if (refusal) tooltip.show(html`<p class="error">${refusal}</p>`, event);
      else tooltip.hide();
    },
    end() {
      const { target, refusal, isHome } = aim;
      cancel();
      if (refusal) bench.store.notify(refusal);
      else if (target) {
        if (!isSamePin(target, lifted?.to))
          bench.edit("Wire", (scope) => connect(scope, origin, target, lifted));
      } else if (lifted) bench.edit("Disconnect", (scope) => cutWire(scope, lifted));
      else if (!isHome) searchNodes(bench, { pin: origin, at });
    },
    cancel,
  };
}
