const REASONS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is already in use. Stop the program that has it, or choose another port",
  EADDRNOTAVAIL: "this machine has no such address",
  EACCES: "permission was denied. Ports below 1024 usually need it",
  EAFNOSUPPORT: "this machine does not have that kind of address",
  ECONNREFUSED: "the connection was refused, so nothing listens there",
  ECONNRESET: "the connection was reset by the other side",
  EPIPE: "the connection was reset by the other side",
  ETIMEDOUT: "the connection timed out",
  EHOSTUNREACH: "the host cannot be reached",
  ENETUNREACH: "the network cannot be reached",
  ENOTFOUND: "there is no host of that name",
  EAI_AGAIN: "the host's name could not be looked up",
  EMFILE: "the system allows this program no more sockets",
};

/** An error from a socket, in words. */
export function reasonOf(error: Error): string {
  return REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message.trim();
}
