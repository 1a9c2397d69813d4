const MB = 1024 * 1024;

export const MAX_MESSAGE_BYTES = MB;
/** All that UDP over IPv4 has room for. */
export const MAX_DATAGRAM_BYTES = 65_507;
/** Of a packet that a graph is writing. */
export const MAX_PACKET_BYTES = 16 * MB;
/** The clients of all listeners together; and again, the sockets that a graph has opened itself. */
export const MAX_CONNECTIONS = 1024;

/** From one peer, waiting for the next frame. */
export const MAX_WAITING_MESSAGES = 10_000;
/** Past this a peer is not read until the next frame, which slows it down and loses nothing. */
export const READ_BYTES_PER_FRAME = 2 * MB;
/** From all peers, waiting for the next frame. */
export const MAX_WAITING_BYTES = 64 * MB;

/** Sent to one peer, and not yet taken by it. */
export const MAX_UNSENT_BYTES = 8 * MB;
export const MAX_TOTAL_UNSENT_BYTES = 256 * MB;
/** What a message counts for in a queue on top of its bytes, so that empty ones fill it too. */
export const MESSAGE_OVERHEAD = 64;

export const CONNECT_SECONDS = 10;
/** UDP has no goodbye, so a sender is forgotten after this long a silence. */
export const UDP_SILENCE_SECONDS = 60;

export const TOO_LARGE = `it sent a message larger than the limit of ${MAX_MESSAGE_BYTES} bytes`;
export const NOT_READING = `more than ${MAX_UNSENT_BYTES} bytes were waiting for it to read them, which is the limit`;
