export const PROTOCOLS = ["websocket", "tcp", "udp"] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export interface Endpoint {
  /** A name or an IP address, without brackets. */
  readonly address: string;
  readonly port: number;
}

/** Where Connect leads. */
export interface Destination extends Endpoint {
  readonly protocol: Protocol;
  readonly url: string;
}

const FORM = /^(wss?|tcp|udp):\/\/(?:\[([\da-f:.]+)\]|([^\s/:?#@[\]\\]+))(?::(\d+))?([/?][^\s#]*)?$/i;
const DEFAULT_PORTS: Readonly<Record<string, number>> = { ws: 80, wss: 443 };

export function portProblem(port: number, least: 0 | 1): string | undefined {
  if (Number.isInteger(port) && port >= least && port <= 65_535) return undefined;
  return `the port must be a whole number from ${least} to 65535, but is ${port}`;
}

/** The parts of an address, or else what is wrong with it. */
export function parseAddress(text: string): Destination | string {
  const url = text.trim();
  const [, written, ipv6, name, digits, path = "/"] = FORM.exec(url) ?? [];
  const shown = JSON.stringify(url.length > 80 ? `${url.slice(0, 80)}…` : url);
  if (written === undefined)
    return `${shown} is not an address such as ws://host:port, wss://host/path, tcp://host:port or udp://host:port`;

  const scheme = written.toLowerCase();
  const protocol = scheme === "tcp" || scheme === "udp" ? scheme : "websocket";
  const port = digits === undefined ? DEFAULT_PORTS[scheme] : Number(digits);
  if (port === undefined) return `${shown} needs a port, as in ${scheme}://host:5000`;
  if (protocol !== "websocket" && path !== "/")
    return `${shown} has a path, and only WebSocket addresses can`;
  return portProblem(port, 1) ?? { protocol, url, address: (ipv6 ?? name)!, port };
}

export function describeEndpoint({ address, port }: Endpoint): string {
  return `${address.includes(":") ? `[${address}]` : address}:${port}`;
}

export function urlOf(protocol: Protocol, endpoint: Endpoint): string {
  return `${protocol === "websocket" ? "ws" : protocol}://${describeEndpoint(endpoint)}`;
}
