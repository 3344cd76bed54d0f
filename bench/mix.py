"""Ordinary clients beside one crowd after another, on a heap of 256 MB."""

import asyncio
import math
import random
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Awaitable, Callable, Mapping
from contextlib import ExitStack, closing, nullcontext, suppress
from dataclasses import dataclass, field
from http import HTTPStatus
from pathlib import Path

from askers import HTTP2, LEFT, REFUSED, RIGHT, Askers, askers
from client import Answer, parse_head, request
from crowds import connect, crowds
from harness import Run, require
from questions import value
from service import LIVENESS, Service, balancer, java, launched

# As the image runs under a limit of 512 MB.
VARIABLES = {"MALLOC_ARENA_MAX": "2"}
FLAGS = ("-Xmx256m", "-XX:+UseG1GC", "-Dserver.http2.enabled=true")
LIMIT_MEGABYTES = 512
PROBE_SECONDS = 1
SLOW_BYTES_A_SECOND = 10_000
SMALL_NS = range(1500)
LARGE_NS = range(150_000, 150_040)
# Its digits take a slow reader two and a half minutes, and are more than the sockets hold.
SLOW_N = 300_000
# What is cached may stay, and a maximum does not fall. Every other gauge must come back, also one that is added later.
LASTING_GAUGES = re.compile(r"factorial_(cache_bytes|moduli_bytes|memory_values_bytes|.*_max)")
# Work buffers go back after 30 s without a computation.
SETTLING_SECONDS = 60


async def read_head(reader: asyncio.StreamReader) -> tuple[int, dict[str, str]]:
    return parse_head(await reader.readuntil(b"\r\n\r\n"))


async def read_rest(reader: asyncio.StreamReader, is_slow: bool) -> bytes:
    parts, start, count = [], time.monotonic(), 0
    while part := await reader.read(1000 if is_slow else 1 << 20):
        parts.append(part)
        count += len(part)
        if is_slow:
            await asyncio.sleep(start + count / SLOW_BYTES_A_SECOND - time.monotonic())
    return b"".join(parts)


async def over_http1(server: Service, path: str, is_slow: bool = False) -> Answer:
    reader, writer = await connect(server)
    with closing(writer):
        writer.write(request(path + ("&" if "?" in path else "?") + "download", "Connection: close"))
        status, headers = await read_head(reader)
        return Answer(0, await read_rest(reader, is_slow), status, headers)


async def over_http2(server: Service, path: str, is_slow: bool = False) -> Answer:
    curl = await asyncio.create_subprocess_exec(*HTTP2, "--include", server.url(path), stdout=subprocess.PIPE)
    assert curl.stdout is not None
    try:
        status, headers = await read_head(curl.stdout)
        return Answer(0, await read_rest(curl.stdout, is_slow), status, headers)
    except asyncio.CancelledError:
        with suppress(ProcessLookupError):
            curl.kill()
        raise
    finally:
        await curl.communicate()


@dataclass(frozen=True)
class Memory:
    """In megabytes. A container at its limit drops the pages of files, so only the others can get it killed."""

    own: float
    sockets: float
    files: float

    def counted(self) -> float:
        return self.own + self.sockets


Protocol = Callable[[Service, str, bool], Awaitable[Answer]]


@dataclass
class Mix:
    server: Service
    crowd: str = "none"
    counts: Counter[str] = field(default_factory=Counter)
    small_seconds: list[float] = field(default_factory=list)
    peak: Memory = Memory(0, 0, 0)

    def fault(self, kind: str, what: object) -> None:
        self.counts[kind] += 1
        print(f"  {kind}, beside the crowd '{self.crowd}': {what!r:.200}", flush=True)

    async def value(self, protocol: Protocol, n: int, kind: str) -> None:
        """A cut counts as a wrong answer too, since these clients keep reading."""
        try:
            answer = await protocol(self.server, f"/factorial/{n}", kind == "slow")
        except (OSError, EOFError) as cut:
            self.fault("wrong", (kind, protocol.__name__, cut))
            return
        if answer.status == HTTPStatus.SERVICE_UNAVAILABLE and "retry-after" in answer.headers:
            self.counts[f"{kind} busy"] += 1
        elif value("factorial", n).is_right(answer):
            self.counts[kind] += 1
        else:
            self.fault("wrong", (kind, protocol.__name__, n, answer.status, len(answer.body)))

    async def probes(self, protocol: Protocol) -> None:
        while True:
            try:
                answer = await asyncio.wait_for(protocol(self.server, LIVENESS, False), PROBE_SECONDS)
                if answer.status != HTTPStatus.OK:
                    self.fault("failed probes", (protocol.__name__, answer.status))
            except (OSError, EOFError, asyncio.TimeoutError) as failure:
                self.fault("failed probes", (protocol.__name__, failure))
            self.counts["probes"] += 1
            await asyncio.sleep(0.25)

    async def values(self, protocol: Protocol, ns: range, kind: str, pause: float) -> None:
        choices = random.Random(protocol.__name__)
        while True:
            start = time.monotonic()
            await self.value(protocol, choices.choice(ns), kind)
            if kind == "small":
                self.small_seconds.append(time.monotonic() - start)
            await asyncio.sleep(pause)

    async def leavers(self, protocol: Protocol) -> None:
        """Each asks for seconds of work, and goes."""
        while True:
            try:
                await asyncio.wait_for(protocol(self.server, "/factorial/300000?algorithm=sequential", False), 0.3)
            except (OSError, EOFError, asyncio.TimeoutError):
                self.counts["leavers"] += 1
            await asyncio.sleep(10)

    async def watch_memory(self, service: Service) -> None:
        while True:
            sockets = await asyncio.to_thread(service.socket_megabytes)
            files = service.megabytes("RssFile")
            self.peak = max(self.peak, Memory(service.megabytes("VmRSS") - files, sockets, files), key=Memory.counted)
            await asyncio.sleep(1)

    async def hold_connections(self, turn_seconds: float) -> None:
        """Each crowd stays until the next has gathered."""
        present: list[asyncio.StreamWriter] = []
        for self.crowd, crowd in crowds(self.server.has_tls).items():
            end = time.monotonic() + turn_seconds
            leaving, present = present, await crowd.gather(self.server)
            for writer in leaving:
                writer.transport.abort()
            await asyncio.sleep(end - time.monotonic())
        for writer in present:
            writer.transport.abort()

    async def ask(self, visitors: Mapping[str, Askers], turn_seconds: float) -> None:
        """Each crowd comes again and again until its turn is over."""
        for self.crowd, crowd in visitors.items():
            end, outcomes = time.monotonic() + turn_seconds, Counter[str]()
            while not outcomes or time.monotonic() < end:
                await asyncio.sleep(1)
                outcomes += await asyncio.to_thread(crowd.visit, self.server)
            print(f"  {self.crowd}:", ", ".join(f"{count} {kind}" for kind, count in outcomes.items()), flush=True)
            for outcome in outcomes.keys() - {RIGHT, REFUSED, LEFT}:
                self.fault("wrong", outcome)

    async def run(self, service: Service, seconds: float) -> None:
        visitors = askers(self.server is service)
        clients = [self.watch_memory(service)]
        for protocol in (over_http1, over_http2):
            clients += [
                self.probes(protocol),
                self.leavers(protocol),
                self.values(protocol, SMALL_NS, "small", 0.05 if protocol is over_http1 else 0.25),
                self.values(protocol, LARGE_NS, "large", 2),
                self.values(protocol, range(SLOW_N, SLOW_N + 1), "slow", 1),
            ]
        tasks = [asyncio.create_task(client) for client in clients]
        await asyncio.sleep(2)
        turn_seconds = seconds / (len(crowds(self.server.has_tls)) + len(visitors))
        await self.hold_connections(turn_seconds)
        await self.ask(visitors, turn_seconds)
        for task in tasks:
            if task.done():
                task.result()
        # asyncio's wait_for can swallow a cancellation, so it is repeated.
        while [task for task in tasks if task.cancel()]:
            await asyncio.wait(tasks, timeout=1)


def holdings(service: Service) -> dict[str, float]:
    """The service's gauges, its open files, and the values that it holds outside its cache."""
    text = service.text("/actuator/prometheus")
    names = re.findall(r"^# TYPE (factorial_\w+|process_files_open_files) gauge$", text, re.MULTILINE)
    held = {name: sum(map(float, re.findall(rf"^{name}(?:{{.*}})? (\S+)$", text, re.MULTILINE))) for name in names}
    held["values outside the cache"] = max(0, held["factorial_memory_values_bytes"] - held["factorial_cache_bytes"])
    return {name: amount for name, amount in held.items() if not LASTING_GAUGES.fullmatch(name)}


def report_leaks(run: Run, service: Service, before: Mapping[str, float]) -> None:
    end = time.monotonic() + SETTLING_SECONDS
    while True:
        leaks = {name: (before[name], now) for name, now in holdings(service).items() if now > before[name]}
        if not leaks or time.monotonic() > end:
            break
        time.sleep(1)
    run.report(not leaks, f"Afterwards {len(leaks)} of {len(before)} gauges are higher than before {leaks or ''}")


def tls_flags(scratch: str) -> list[str]:
    keys = Path(scratch, "keys.p12")
    making = ["keytool", "-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost", "-storepass", "secret"]
    subprocess.run([*making, "-keystore", keys], check=True, capture_output=True)
    return [f"-Dserver.ssl.key-store={keys}", "-Dserver.ssl.key-store-password=secret"]


def mix(run: Run, way: str) -> None:
    """The way is direct, tls or haproxy."""
    require(shutil.which("h2load") is not None, "h2load is not on the PATH")
    with ExitStack() as stack:
        flags = tls_flags(stack.enter_context(tempfile.TemporaryDirectory())) if way == "tls" else []
        service = stack.enter_context(launched(java(*FLAGS, *flags, *run.jvm, "-jar", run.jar), variables=VARIABLES))
        service.await_warm()
        before, start = holdings(service), time.monotonic()
        with balancer(service) if way == "haproxy" else nullcontext(service) as server:
            clients = Mix(server)
            asyncio.run(clients.run(service, 60 * run.minutes))
        seconds = time.monotonic() - start
        require(service.process.poll() is None, "the service has ended")
        report_leaks(run, service, before)
        errors = [line for line in service.log.read_text().splitlines() if " ERROR " in line or " WARN " in line]
    counts, p99 = clients.counts, statistics.quantiles(clients.small_seconds, n=100)[-1]
    answers = "; ".join(
        f"{kind}: {counts[kind]:,} right, {counts[kind + ' busy']:,} busy" for kind in ("small", "large", "slow")
    )
    run.report(
        counts["wrong"] == counts["failed probes"] == len(errors) == 0 and clients.peak.counted() <= LIMIT_MEGABYTES,
        f"The mix, {way}, {seconds:.0f} s: {counts['wrong']} wrong answers; {counts['failed probes']} of"
        f" {counts['probes']:,} probes failed; 99% of small requests within {math.ceil(1000 * p99)} ms; at most"
        f" {clients.peak.counted():.0f} MB, of which {clients.peak.sockets:.0f} in sockets, beside"
        f" {clients.peak.files:.0f} of mapped files; {len(errors)} errors logged {errors[:3] or ''}"
        f"\n       {answers}",
    )
