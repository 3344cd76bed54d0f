"""Many clients that hold connections or streams and do nothing useful with them."""

import asyncio
import struct
from collections.abc import Mapping
from dataclasses import dataclass

from client import request
from service import HOST, Service, tls_context

CONNECTIONS = 2000
STREAMS = 3000
STREAMS_ON_A_CONNECTION = 100
WIDE_WINDOW = 1 << 30
CONNECTING_AT_ONCE = 10
# A connection is one arrival, and so is each of its streams beyond the first.
ARRIVALS_A_SECOND = 200
# The balancer limits the rate of each address, so a crowd comes from many.
SOURCES = [f"127.0.1.{host}" for host in range(1, 101)]
STATIC_FILE = "/swagger-ui/swagger-ui-bundle.js"
OWN_NUMBER = "{number}"

HEADERS, SETTINGS, WINDOW_UPDATE = 1, 4, 8
WHOLE_REQUEST = 5
INITIAL_WINDOW = 4


async def connect(
    server: Service, protocol: str = "http/1.1", source: str = HOST
) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
    """The protocol is what TLS names; without one there is no handshake."""
    context = tls_context(protocol) if server.has_tls and protocol else None
    return await asyncio.open_connection(HOST, server.port, ssl=context, local_addr=(source, 0))


@dataclass(frozen=True)
class Crowd:
    """Each of its connections sends these bytes, with its own number in place of OWN_NUMBER, and reads nothing."""

    count: int
    protocol: str
    sends: bytes
    streams: int = 1

    async def gather(self, server: Service) -> list[asyncio.StreamWriter]:
        turn = asyncio.Semaphore(CONNECTING_AT_ONCE)
        writers: list[asyncio.StreamWriter] = []

        async def join(index: int) -> None:
            await asyncio.sleep(index * self.streams / ARRIVALS_A_SECOND)
            async with turn:
                _, writer = await connect(server, self.protocol, SOURCES[index % len(SOURCES)])
                writer.transport.pause_reading()  # type: ignore[attr-defined]
                writer.write(self.sends.replace(OWN_NUMBER.encode(), b"%d" % index))
                writers.append(writer)

        # A member may be dropped to make room even before its handshake ends.
        await asyncio.gather(*(join(index) for index in range(self.count)), return_exceptions=True)
        return writers


def frame(kind: int, flags: int, stream: int, payload: bytes) -> bytes:
    return struct.pack(">IBI", len(payload) << 8 | kind, flags, stream) + payload


def streams(path: str, count: int, window: int, has_tls: bool) -> bytes:
    """The start of an HTTP/2 connection, and some requests. The numbers are those of HPACK's fixed table."""
    head = bytes([0x82, 0x87 if has_tls else 0x86, 4, len(path), *path.encode(), 1, len(HOST), *HOST.encode()])
    return b"".join(
        [
            b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n",
            frame(SETTINGS, 0, 0, struct.pack(">HI", INITIAL_WINDOW, window)),
            frame(WINDOW_UPDATE, 0, 0, struct.pack(">I", WIDE_WINDOW)),
            *(frame(HEADERS, WHOLE_REQUEST, 2 * index + 1, head) for index in range(count)),
        ]
    )


def crowds(has_tls: bool) -> Mapping[str, Crowd]:
    def many_streams(path: str, window: int) -> Crowd:
        sends = streams(path, STREAMS_ON_A_CONNECTION, window, has_tls)
        return Crowd(STREAMS // STREAMS_ON_A_CONNECTION, "h2", sends, STREAMS_ON_A_CONNECTION)

    return {
        "stalled on ranges of a file": Crowd(100, "http/1.1", request(STATIC_FILE, f"Range: bytes={OWN_NUMBER}-")),
        "stalled on a file": Crowd(100, "http/1.1", request(STATIC_FILE)),
        "idle": Crowd(CONNECTIONS, "http/1.1", request("/factorial/5")),
        "stalled on a large value": Crowd(CONNECTIONS, "http/1.1", request("/factorial/1000000")),
        "silent": Crowd(CONNECTIONS, "", b""),
        "streams that are not read": many_streams("/factorial/15000", WIDE_WINDOW),
        "stopped in mid-request": Crowd(CONNECTIONS, "http/1.1", b"GET /factorial/5 HTTP/1.1\r\nHo"),
        "streams with shut windows": many_streams("/factorial/15000", 0),
        "idle under HTTP/2": Crowd(CONNECTIONS, "h2", streams("/factorial/5", 1, WIDE_WINDOW, has_tls)),
        "streams of a large value": many_streams("/factorial/1000000", WIDE_WINDOW),
        "pipelining": Crowd(CONNECTIONS, "http/1.1", request("/factorial/15000") * 5),
        "one shut stream each": Crowd(CONNECTIONS, "h2", streams("/factorial/5", 1, 0, has_tls)),
    }
