"""Two network namespaces, joined by a link that is as long and as wide as asked. It needs root and iproute2.

Not every kernel can delay packets, so each end is a TUN device, and a process for each direction holds them back.
"""

import ctypes
import fcntl
import multiprocessing
import os
import queue
import select
import struct
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

# From the range that RFC 2544 sets aside for benchmarks. They exist only inside the two namespaces.
SERVER_ADDRESS = "198.19.0.1"
CLIENT_ADDRESS = "198.19.0.2"

# Packets of the usual size would be too many for Python at a gigabit.
PACKET_BYTES = 16_000

SET_INTERFACE = 0x400454CA
BARE_IP_PACKETS = 0x1001
NETWORK_NAMESPACE = 0x40000000


@dataclass(frozen=True)
class Host:
    name: str

    @contextmanager
    def entered(self) -> Iterator[None]:
        """Sockets and processes that this thread makes meanwhile belong to the host."""
        with open("/proc/thread-self/ns/net") as home, open(f"/run/netns/{self.name}") as there:
            join(there.fileno())
            try:
                yield
            finally:
                join(home.fileno())


def join(namespace: int) -> None:
    if ctypes.CDLL(None, use_errno=True).setns(namespace, NETWORK_NAMESPACE):
        raise OSError(ctypes.get_errno(), "cannot enter a network namespace")


@contextmanager
def plugged_host(role: str, address: str, peer: str) -> Iterator[tuple[Host, int]]:
    host = Host(f"factorial-{role}-{os.getpid()}")
    with ExitStack() as undo:
        subprocess.run(["ip", "netns", "add", host.name], check=True)
        undo.callback(subprocess.call, ["ip", "netns", "delete", host.name])
        with host.entered():
            device = os.open("/dev/net/tun", os.O_RDWR)
            undo.callback(os.close, device)
            fcntl.ioctl(device, SET_INTERFACE, struct.pack("16sH22x", b"far", BARE_IP_PACKETS))
            steps = f"""link set lo up
                link set far mtu {PACKET_BYTES} txqueuelen 10000 up
                address add {address} peer {peer} dev far
                """
            subprocess.run(["ip", "-batch", "-"], input=steps.encode(), check=True)
        yield host, device


def relay(source: int, sink: int, delay_seconds: float, seconds_per_byte: float) -> None:
    """A packet arrives when those before it have been sent, it has been sent itself, and it has travelled."""
    travelling: queue.SimpleQueue[tuple[float, bytes]] = queue.SimpleQueue()
    first: tuple[float, bytes] | None = None
    sent_until = 0.0
    while True:
        if first is None and not travelling.empty():
            first = travelling.get()
        now = time.monotonic()
        if first is not None and first[0] <= now:
            os.write(sink, first[1])
            first = None
        elif select.select([source], [], [], None if first is None else first[0] - now)[0]:
            packet = os.read(source, PACKET_BYTES)
            sent_until = max(sent_until, time.monotonic()) + len(packet) * seconds_per_byte
            travelling.put((sent_until + delay_seconds, packet))


@contextmanager
def long_link(round_trip_ms: float, megabits: float) -> Iterator[tuple[Host, Host]]:
    """Yields the server's host and the client's."""
    with ExitStack() as stack:
        server, near = stack.enter_context(plugged_host("server", SERVER_ADDRESS, CLIENT_ADDRESS))
        client, far = stack.enter_context(plugged_host("client", CLIENT_ADDRESS, SERVER_ADDRESS))
        for ends in ((near, far), (far, near)):
            arguments = (*ends, round_trip_ms / 2000, 8e-6 / megabits)
            direction = multiprocessing.get_context("fork").Process(target=relay, args=arguments, daemon=True)
            direction.start()
            stack.callback(direction.kill)
        yield server, client
