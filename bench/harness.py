"""What the benchmarks of a deployed service share: starting it, asking it, and checking its answers."""

import hashlib
import os
import re
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http import HTTPStatus
from http.client import HTTPConnection, HTTPResponse
from pathlib import Path

BENCH = Path(__file__).resolve().parent
PROJECT = BENCH.parent
JAR = PROJECT / "target" / "factorial-service.jar"
HOST = "127.0.0.1"
PATIENCE_SECONDS = 300
MEGABYTE = 1 << 20

# A large value is checked modulo the repunit 11...1 of this length, which is prime.
# As 10^317 is 1 modulo it, digits 317 apart can be summed first, which Python does quickly.
PERIOD = 317
REPUNIT: int = (10**PERIOD - 1) // 9
FACTORIAL_RESIDUES = {0: 1}


@dataclass(frozen=True)
class Service:
    host: str
    port: int
    process: "subprocess.Popen[bytes]"
    log: Path
    scratch: Path
    launched_at: float

    @contextmanager
    def get(self, path: str, method: str = "GET") -> Iterator[HTTPResponse]:
        with closing(HTTPConnection(self.host, self.port, timeout=PATIENCE_SECONDS)) as connection:
            connection.request(method, path)
            yield connection.getresponse()

    def text(self, path: str) -> str:
        with self.get(path) as response:
            return response.read().decode()

    def metric(self, name: str) -> int:
        """The sum over all labels."""
        lines = self.text("/actuator/prometheus").splitlines()
        values = [float(line.split()[-1]) for line in lines if line.startswith(name)]
        require(bool(values), f"there is no metric {name}")
        return round(sum(values))

    def is_ok(self, path: str) -> bool:
        try:
            with self.get(path, "HEAD") as response:
                return response.status == HTTPStatus.OK
        except ConnectionError:
            return False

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
        self.await_ready()
        return self.wait_until(lambda: '"warmingUp":true' not in self.text("/actuator/info"))

    def factorial(self, n: int) -> float:
        """Fetches a value that the reference table has, and returns the seconds to its last byte."""
        start = time.monotonic()
        with self.get(f"/factorial/{n}") as response:
            body = response.read()
        seconds = time.monotonic() - start
        require_factorial(body, n)
        return seconds

    def megabytes(self, field: str) -> float:
        """VmRSS is what the process has resident, and VmHWM the most that it ever had."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(rf"{field}:\s*(\d+)", status)[0]) / 1024

    def socket_megabytes(self, other_port: int = 0) -> float:
        """What the system holds for this port's connections, and for those made to the other port."""
        chosen = f"( sport = :{self.port} or dport = :{other_port} )"
        table = subprocess.check_output(["ss", "--tcp", "--memory", "--numeric", chosen], text=True)
        rows = re.findall(r"skmem:\(r(\d+),.*?,f(\d+),w(\d+),", table)
        return sum(int(part) for row in rows for part in row) / MEGABYTE


def require(condition: bool, complaint: str) -> None:
    if not condition:
        sys.exit(f"{Path(sys.argv[0]).name}: {complaint}")


def require_factorial(body: bytes, n: int) -> None:
    rows = (PROJECT / "src/test/resources/reference.tsv").read_text().splitlines()
    digest = next(row.split()[-1] for row in rows if row.startswith(f"factorial\t{n}\t10\t"))
    require(hashlib.sha256(body).hexdigest() == digest, f"{n}! is wrong: {len(body)} bytes, {body[:200]!r}")


def residue(digits: bytes) -> int:
    total = 0
    for place in range(min(PERIOD, len(digits))):
        column = digits[-1 - place :: -PERIOD]
        total += (sum(column) - ord("0") * len(column)) * 10**place
    return total % REPUNIT


def factorial_residue(n: int) -> int:
    """Goes on from the nearest n that was asked for before."""
    start = max(known for known in FACTORIAL_RESIDUES if known <= n)
    product = FACTORIAL_RESIDUES[start]
    for factor in range(start + 1, n + 1):
        product = product * factor % REPUNIT
    FACTORIAL_RESIDUES[n] = product
    return product


def report(is_met: bool, figure: str) -> bool:
    print("met   " if is_met else "MISSED", figure, flush=True)
    return is_met


def jar_of(commit: str) -> Path:
    return Path(subprocess.check_output([BENCH / "jar-of", commit], text=True).strip())


def java(jar: Path, *flags: str) -> list[str]:
    home = os.environ.get("JAVA_HOME")
    return [f"{home}/bin/java" if home else "java", *flags, "-jar", str(jar)]


def free_port() -> int:
    with socket.create_server((HOST, 0)) as free:
        port: int = free.getsockname()[1]
        return port


@contextmanager
def launched(
    command: Sequence[str], scratch: Path, host: str = HOST, port: int = 0, variables: Mapping[str, str] = {}
) -> Iterator[Service]:
    """Runs a server in the scratch folder, and does not wait for it."""
    port = port or free_port()
    environment = {**os.environ, "SERVER_ADDRESS": host, "SERVER_PORT": str(port), **variables}
    start = time.monotonic()
    with tempfile.NamedTemporaryFile(dir=scratch) as log:
        with subprocess.Popen(command, cwd=scratch, env=environment, stdout=log, stderr=log) as process:
            try:
                yield Service(host, port, process, Path(log.name), scratch, start)
            finally:
                process.kill()
        require("OutOfMemoryError" not in Path(log.name).read_text(), "the service ran out of memory")


@contextmanager
def stalled_clients(server: Service, path: str, count: int) -> Iterator[None]:
    """Clients that ask and read nothing. Those that the server does not let in wait in its backlog."""
    clients: list[socket.socket] = []
    try:
        for _ in range(count):
            clients.append(socket.create_connection((server.host, server.port), PATIENCE_SECONDS))
            clients[-1].sendall(f"GET {path} HTTP/1.1\r\nHost: {server.host}\r\n\r\n".encode())
        yield
    finally:
        for client in clients:
            client.close()


def run_sections(sections: Mapping[str, Callable[[Path], bool]], names: Sequence[str]) -> int:
    """Runs the named sections, or all, each in a scratch folder. Returns the exit status."""
    require(set(names) <= set(sections), f"the sections are {', '.join(sections)}")
    require(JAR.is_file(), f"{JAR} is missing; run ./mvnw package -DskipTests")
    goals_met = []
    for name in names or sections:
        with tempfile.TemporaryDirectory() as scratch:
            goals_met.append(sections[name](Path(scratch)))
    return 0 if all(goals_met) else 1
