"""An HTTP/1.1 client for timing. It shares the cores with the service, so while the clock runs it only stores bytes."""

import socket
import threading
import time
from dataclasses import dataclass, field

END_OF_HEAD = b"\r\n\r\n"
LAST_CHUNK = b"\r\n0\r\n\r\n"


@dataclass(frozen=True)
class Answer:
    seconds: float
    body: bytes
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)


class Store(threading.local):
    """Kept between requests, since the first touch of new memory would be timed too."""

    def __init__(self) -> None:
        self.wire = bytearray(1 << 16)


STORE = Store()


def request(path: str, *headers: str, method: str = "GET", body: bytes = b"") -> bytes:
    length = [f"Content-Length: {len(body)}"] if body else []
    return "\r\n".join([f"{method} {path} HTTP/1.1", "Host: localhost", *headers, *length, "", ""]).encode() + body


def parse_head(head: bytes | bytearray) -> tuple[int, dict[str, str]]:
    first, *lines = head.decode().strip().split("\r\n")
    return int(first.split()[1]), {name.lower(): text.strip() for name, text in (line.split(":", 1) for line in lines)}


def join_chunks(wire: bytes | bytearray, at: int = 0) -> bytes:
    chunks = []
    while size := int(wire[at : (end := wire.index(b"\r\n", at))], 16):
        chunks.append(memoryview(wire)[end + 2 : end + 2 + size])
        at = end + size + 4
    return b"".join(chunks)


def reserve(count: int) -> None:
    STORE.wire.extend(bytes(max(0, count - len(STORE.wire))))


def exchange(connection: socket.socket, sent: bytes, start: float) -> Answer:
    """The answer's time runs from `start`, on the performance counter, to its last byte."""
    wire, filled, stop = STORE.wire, 0, start

    def receive() -> None:
        nonlocal filled, stop
        if filled == len(wire):
            reserve(filled + filled // 4)
        count = connection.recv_into(memoryview(wire)[filled:])
        if not count:
            raise ConnectionError(f"the answer to {sent[:100]!r} ends after {filled} bytes")
        filled, stop = filled + count, time.perf_counter()

    connection.sendall(sent)
    while (body := wire.find(END_OF_HEAD, 0, filled) + len(END_OF_HEAD)) < len(END_OF_HEAD):
        receive()
    status, headers = parse_head(wire[:body])
    if sent.startswith(b"HEAD"):
        return Answer(stop - start, b"", status, headers)
    if "content-length" in headers:
        while filled < body + int(headers["content-length"]):
            receive()
        return Answer(stop - start, bytes(wire[body:filled]), status, headers)
    # No body of the service holds a carriage return, so only the last chunk looks like this.
    while not wire.endswith(LAST_CHUNK, 0, filled):
        receive()
    return Answer(stop - start, join_chunks(wire, body), status, headers)
