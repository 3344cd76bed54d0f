"""Starts the service or the balancer, waits until it is warm, asks it, and reads what it holds."""

import itertools
import os
import re
import socket
import ssl
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from client import Answer, exchange, request
from harness import MEGABYTE, PROJECT, Run, require
from questions import Question

HOST = "127.0.0.1"
PATIENCE_SECONDS = 600
LIVENESS = "/actuator/health/liveness"

# Makes every request a cache miss, so that one n can be timed repeatedly.
NO_CACHE = "-Dfactorial.cache-size=0"
LARGEST_N = "-Dfactorial.max-n=1000000000"

# The system chooses the ports, unless BENCH_PORTS gives a range such as 9000-9099.
FIRST_PORT, LAST_PORT = map(int, os.environ.get("BENCH_PORTS", "0-0").split("-"))
PORTS = itertools.cycle(range(FIRST_PORT, LAST_PORT + 1))


def tls_context(protocol: str) -> ssl.SSLContext:
    """It trusts the certificate that the benchmark has just made, by trusting any."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    context.set_alpn_protocols([protocol])
    return context


@dataclass(frozen=True)
class Service:
    host: str
    port: int
    process: "subprocess.Popen[bytes]"
    log: Path
    launched_at: float
    has_tls: bool

    def url(self, path: str) -> str:
        return f"{'https' if self.has_tls else 'http'}://{self.host}:{self.port}{path}"

    def connect(self) -> socket.socket:
        connection = socket.create_connection((self.host, self.port), PATIENCE_SECONDS)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return tls_context("http/1.1").wrap_socket(connection) if self.has_tls else connection

    def send(self, sent: bytes) -> Answer:
        """Timed from connecting."""
        start = time.perf_counter()
        with self.connect() as connection:
            return exchange(connection, sent, start)

    def __call__(self, question: Question) -> Answer:
        return self.send(question.sent())

    @contextmanager
    def kept_alive(self) -> Iterator[Callable[[Question], Answer]]:
        with self.connect() as connection:
            yield lambda question: exchange(connection, question.sent(), time.perf_counter())

    def time(self, question: Question) -> float:
        answer = self(question)
        question.require_right(answer)
        return answer.seconds

    def text(self, path: str) -> str:
        return self.send(request(path)).body.decode()

    def is_ok(self, path: str) -> bool:
        try:
            return self.send(request(path, method="HEAD")).status == 200
        except ConnectionError:
            return False

    def metric(self, name: str) -> float:
        """The sum over all labels."""
        values = re.findall(rf"^{name}(?:{{.*}})? (\S+)$", self.text("/actuator/prometheus"), re.MULTILINE)
        require(bool(values), f"there is no metric {name}")
        return sum(map(float, values))

    def reserved_bytes(self, question: Question) -> float:
        """The most heap that it was seen to set aside for this work. Watching slows the work, so time it apart."""
        with ThreadPoolExecutor(1) as pool:
            asked, most = pool.submit(self, question), 0.0
            while not asked.done():
                most = max(most, self.metric("factorial_memory_reserved_bytes"))
        question.require_right(asked.result())
        return most

    def needed_megabytes(self, question: Question) -> int | None:
        """The -Xmx that its 422 names, if it refuses for lack of heap."""
        named = re.search(rb"-Xmx(\d+)m", self(question).body)
        return int(named[1]) if named else None

    def wait_until(self, condition: Callable[[], bool]) -> float:
        """Returns the seconds since the launch."""
        limit = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            if self.process.poll() is not None or time.monotonic() > limit:
                require(False, f"waited in vain for {self.process.args!r}:\n{self.log.read_text()}")
            time.sleep(0.02)
        return time.monotonic() - self.launched_at

    def await_ready(self) -> float:
        return self.wait_until(lambda: self.is_ok("/actuator/health/readiness"))

    def await_warm(self) -> float:
        """It watches the log, since requests would warm the web layer."""
        return self.wait_until(lambda: "Warmed up" in self.log.read_text())

    def await_rest(self) -> None:
        """Until the JIT has compiled what it has queued, for which it would take a core from the next work."""
        before = -1.0
        while (now := self.processor_seconds()) - before > 0.015:
            before = now
            time.sleep(0.1)

    def processor_seconds(self) -> float:
        user, system = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def megabytes(self, field: str) -> float:
        """VmRSS is what the process has resident, and VmHWM the most that it ever had."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(rf"{field}:\s*(\d+)", status)[0]) / 1024

    def socket_megabytes(self, other_port: int = 0) -> float:
        """What the system holds for this port's connections, and for those made to the other port."""
        chosen = f"( sport = :{self.port} or dport = :{other_port} )"
        listing = subprocess.check_output(["ss", "--tcp", "--memory", "--numeric", chosen], text=True)
        rows = re.findall(r"skmem:\(r(\d+),.*?,f(\d+),w(\d+),", listing)
        return sum(int(part) for row in rows for part in row) / MEGABYTE

    @contextmanager
    def stalled_clients(self, path: str, count: int) -> Iterator[list[socket.socket]]:
        """Clients that ask and read nothing. Those that the server does not let in wait in its backlog."""
        with ExitStack() as stack:
            clients = []
            for _ in range(count):
                clients.append(stack.enter_context(self.connect()))
                clients[-1].sendall(request(path))
            yield clients


def java(*arguments: str | Path, home: str | Path | None = os.environ.get("JAVA_HOME")) -> list[str]:
    return [f"{home}/bin/java" if home else "java", *map(str, arguments)]


def free_port() -> int:
    with socket.create_server((HOST, next(PORTS))) as free:
        return int(free.getsockname()[1])


@contextmanager
def launched(
    command: Sequence[str], host: str = HOST, port: int = 0, variables: Mapping[str, str] = {}, folder: str = ""
) -> Iterator[Service]:
    """Runs a server in this folder or an empty one, and does not wait for it."""
    port = port or free_port()
    environment = {**os.environ, "SERVER_ADDRESS": host, "SERVER_PORT": str(port), **variables}
    has_tls = any("server.ssl." in word for word in command)
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as empty, Path(empty, "log").open("w") as log:
        with subprocess.Popen(command, cwd=folder or empty, env=environment, stdout=log, stderr=log) as process:
            try:
                yield Service(host, port, process, Path(log.name), start, has_tls)
            finally:
                process.kill()
        require("OutOfMemoryError" not in Path(log.name).read_text(), "the service ran out of memory")


@contextmanager
def warm(run: Run, *flags: str, jar: Path | None = None, host: str = HOST) -> Iterator[Service]:
    """The service, once it has warmed itself up. A later flag wins over an earlier one."""
    with launched(java("-Xmx4g", *flags, *run.jvm, "-jar", jar or run.jar), host) as service:
        service.await_warm()
        yield service


@contextmanager
def balancer(replica: Service) -> Iterator[Service]:
    host, port = replica.host, free_port()
    addresses = {"BALANCER_BIND": f"{host}:{port}", "BALANCER_HOST_1": f"{host}:{replica.port}"}
    with launched(["haproxy", "-db", "-f", str(PROJECT / "deploy/haproxy.cfg")], host, port, addresses) as haproxy:
        haproxy.await_ready()
        yield haproxy
