import { game, js, quote } from "../../declaration/code.ts";
import { defineAction, defineEvent, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import type { Pin } from "../../declaration/pin.ts";
import { NO_PAYLOAD } from "../../graph/document.ts";
import { typeOf } from "../../graph/references.ts";

export const PAYLOAD = "payload";

/** One pin, or none for a signal that carries nothing. */
export function payloadPins({ document, of }: Site): Pin[] {
  const signal = document.signals.get(of);
  return signal?.type === NO_PAYLOAD ? [] : [{ name: PAYLOAD, type: typeOf(signal), default: signal?.value }];
}

export const SIGNALS = family("Signals", [
  defineEvent({
    type: "OnSignal",
    help: "Fires when a signal is sent.",
    keywords: ["custom", "event", "receive", "listen", "message"],
    refersTo: "signal",
    pins: (site) => ({ outputs: payloadPins(site) }),
    channel: ({ of }) => `Signal ${of}`,
  }),
  defineAction({
    type: "SendSignal",
    help: "Fires every OnSignal for a signal, in the file and in each object. Each runs at once, up to its first wait.",
    keywords: ["broadcast", "emit", "custom", "event", "message", "notify"],
    refersTo: "signal",
    pins: (site) => ({ inputs: payloadPins(site) }),
    reenters: true,
    emit: (_, { site, inputs }) => {
      const payload = inputs.get(PAYLOAD);
      return payload
        ? js`${game}.signal(${quote(site.of)}, ${payload})`
        : js`${game}.signal(${quote(site.of)})`;
    },
  }),
]);
