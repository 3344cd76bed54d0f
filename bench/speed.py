"""Values beside GMP and other peers, beside the service's own equals, and at each power of ten."""

import math
import platform
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from statistics import median

import plot
from harness import PROJECT, Run, duration, row, short, table
from peers import installed
from questions import Question, Workload, family, near, parts, value
from service import LARGEST_N, NO_CACHE, Service, java, launched, warm
from timing import Contender, compared, in_turns, race, typical

PICTURE = PROJECT / "target/bench/times.svg"

# The largest power of ten that each does in under a minute.
PEERS_REACH = {"GMP": 10**7, "PARI/GP": 10**7, "apfloat": 10**6, "Guava": 10**6, "CPython": 10**5}
ALGORITHMS = ("prime-swing", "binary-split", "prime-powers", "product-tree", "sequential")
SEQUENTIAL_REACH = 400_000


def beside_peer(service: Service, name: str, label: str, questions: Sequence[Question]) -> None:
    peer = installed(name) if name in questions[0].spellings else None
    if peer:
        row(label, *compared(*race([service, peer], questions)))
    else:
        row(label, duration(median(race([service], questions)[0])), f"skipped: no {name} for it", "")


def factorials(run: Run) -> list[Workload]:
    m = run.million
    return [near(run, "factorial", m, 15), *(near(run, "factorial", 10 * m, run.count(3, 7), b) for b in (10, 16))]


def gmp(run: Run) -> None:
    """n! beside GMP, on a new service that gets each n once"""
    table("Against GMP", "Work", "This service", "GMP", "Ratio")
    with warm(run) as service:
        for workload in factorials(run):
            beside_peer(service, "GMP", workload.name, workload.draw(workload.count))
        if run.is_huge:
            beside_peer(service, "GMP", "10^8!", [value("factorial", 10**8)])


def relatives(run: Run) -> None:
    """the other functions beside GMP"""
    table("The family against GMP", "Work", "This service", "Peer", "Ratio")
    with warm(run) as service:
        for workload in family(run.million):
            beside_peer(service, "GMP", workload.name, workload.draw(run.count(1, 3)))
        subfactorials = near(run, "subfactorial", run.million, run.count(1, 3))
        beside_peer(service, "PARI/GP", f"{subfactorials.name}, PARI/GP", subfactorials.draw(subfactorials.count))


def equals(run: Run) -> None:
    """negative n, rising factorials and multinomials, beside a binomial or permutations of the same length"""
    table("Beside an equal", "Work", "Time", "Equal", "Ratio")
    with warm(run, NO_CACHE, LARGEST_N) as service:
        for m in (run.million, 10 * run.million)[: run.count(1, 2)]:
            logarithm = math.lgamma(sum(parts(m)) + 1) - sum(math.lgamma(part + 1) for part in parts(m))
            half = int(logarithm / math.log(4))
            for work, equal in (
                (value("rising-factorial", 9 * m, m), value("permutations", 10 * m - 1, m)),
                (value("permutations", -9 * m, m + 1), value("permutations", 10 * m, m + 1)),
                (value("binomial", -7 * m, 3 * m + 1), value("binomial", 10 * m, 3 * m + 1)),
                (value("multinomial", *parts(m)), value("binomial", 2 * half, half)),
            ):
                seconds = in_turns([[(service, work), (service, equal)]] * run.count(3, 7))
                row(f"{work.name} beside {equal.name}", *compared(*seconds))


def threads(run: Run) -> None:
    """two threads beside one"""
    table("Threads", "Work", "Two", "One", "Ratio")
    workload = near(run, "factorial", 10 * run.million, run.count(4, 12))
    with ExitStack() as stack:
        sides = [stack.enter_context(warm(run, f"-Dfactorial.threads={count}")) for count in (2, 1)]
        race(sides, workload.draw(3))
        row(workload.name, *compared(*race(sides, workload.draw(workload.count))))


def jdks() -> dict[str, Path]:
    releases = {home.parent: home.read_text() for home in Path("/usr/lib/jvm").glob("*/release")}
    return {f"JDK {n}": home for n in (17, 25) for home, text in releases.items() if f'JAVA_VERSION="{n}' in text}


def curves(run: Run) -> None:
    """n! at each power of ten for each peer, algorithm and kernel, drawn in target/bench/times.svg"""
    sizes = [10**power for power in range(4, run.count(7, 8)) if 10**power <= max(10 * run.million, 10**5)]
    panels: dict[str, plot.Curves] = {}

    def curve(panel: str, name: str, contender: Contender | None, reach: float = math.inf, algorithm: str = "") -> None:
        if panel not in panels:
            table(panel, "n", *map(short, sizes))
        questions = {n: value("factorial", n, algorithm=algorithm) for n in sizes if n <= reach}
        points = {n: typical(contender, question) for n, question in questions.items()} if contender else {}
        panels.setdefault(panel, {})[name] = points
        row(name, *map(duration, points.values()), *["skipped: not installed"] * (not points))

    with warm(run, NO_CACHE) as service:
        curve("Peers: n! as decimal text", "this service", service)
        for name, reach in PEERS_REACH.items():
            curve("Peers: n! as decimal text", name, installed(name), reach)
        for name in ALGORITHMS:
            curve("Algorithms", name, service, SEQUENTIAL_REACH if name == "sequential" else math.inf, name)
    widths = {"full width": "-XX:+UseFMA", "AVX2": "-XX:UseAVX=2", "scalar": "-XX:-UseFMA"}
    for jdk, home in jdks().items():
        for width, flag in widths.items():
            if width != "AVX2" or platform.machine() == "x86_64":
                with launched(java("-Xmx2g", NO_CACHE, flag, "-jar", run.jar, home=home)) as service:
                    service.await_warm()
                    curve("Kernels", f"{jdk}, {width}", service)
    PICTURE.parent.mkdir(parents=True, exist_ok=True)
    PICTURE.write_text(plot.svg(panels))
