"""How time, memory and round-off grow with the size of a value."""

import math
import time
from collections.abc import Sequence
from dataclasses import replace
from http.client import HTTPConnection
from statistics import median

import oracle
from client import Answer, request
from harness import MEGABYTE, Run, duration, number, ratio, require, row, short, table
from questions import Question, family, value
from service import LARGEST_N, NO_CACHE, Service, java, launched, warm
from timing import in_turns, median_ratio, typical

SIEVE_REACH = 200_000_000
SPACING = 1.3

# 1,000,000,000! modulo 2^61 − 1, which would take the oracle a minute.
BILLION_RESIDUE = 1_271_824_943_253_701_933
# Each range crosses a limit of 32-bit arithmetic, or lies past both.
RANGE_STARTS = (1000, (1 << 31) - 30, (1 << 32) - 30, 8_000_000_000)


def digits(service: Service, question: Question) -> int:
    return int(service.send(request(question.path, method="HEAD")).headers["digit-count"])


def memory(run: Run) -> None:
    """the least heap for a value, as its 422 names it"""
    table("The least -Xmx", "Value", *(f"Base {base}" for base in (10, 36, 20)))
    works = [("factorial", [n]) for n in (10**5, 10**6, 10**7, 3 * 10**7, 10**8)]
    works += [(function, [10**8]) for function in ("swing", "primorial", "double-factorial")]
    works += [("binomial", [10**8, 3 * 10**7]), ("subfactorial", [10**7])]
    with warm(run, "-Xmx128m", "-XX:+UseG1GC") as cramped:
        for function, arguments in works:
            questions = [value(function, *arguments, base=base) for base in (10, 36, 20)]
            row(questions[0].name, *(f"{cramped.needed_megabytes(question) or 128}m" for question in questions))


def decades(run: Run) -> None:
    """time, reserved heap and round-off of n! at each power of ten"""
    table("Ten times the n", "Value", "Time", "Reserved heap", "Round-off")
    for times in (1, 10, 100)[: 3 if run.is_huge else 2]:
        question = value("factorial", times * run.million)
        # The gauge of round-off never falls, so each n has a service that has not even warmed up.
        with launched(java("-Xmx4g", NO_CACHE, "-Dfactorial.warm-up=off", *run.jvm, "-jar", run.jar)) as service:
            service.await_ready()
            service.time(value("factorial", 100))
            service.wait_until(lambda: '"warmingUp":true' not in service.text("/actuator/info"))
            reserved = service.reserved_bytes(question) / MEGABYTE
            seconds = min(typical(service, question) for _ in range(3))
            row(
                question.name,
                duration(seconds),
                f"{reserved:,.0f} MB",
                number(service.metric("factorial_roundoff_max")),
            )


def tenfold(run: Run) -> None:
    """the family at ten times its usual sizes"""
    table("Ten times the size", "Work", "Time", "Reserved heap", "Growth of digits", "of time", "of heap")
    with warm(run, NO_CACHE, LARGEST_N, "-Xmx8g") as service:
        for pair in zip(family(run.million), family(10 * run.million)):
            questions = [workload.draw(1)[0] for workload in pair]
            heaps = [service.reserved_bytes(question) for question in questions]
            usual, large = in_turns([[(service, question) for question in questions]] * run.count(1, 3))
            longer = digits(service, questions[1]) / digits(service, questions[0])
            growths = ratio(longer), ratio(median_ratio(large, usual)), ratio(heaps[1] / heaps[0]) if heaps[0] else ""
            row(questions[1].name, duration(median(large)), f"{heaps[1] / MEGABYTE:,.0f} MB", *growths)


def growing(low: float, high: float) -> list[int]:
    return sorted({round(low * SPACING**step) for step in range(int(math.log(high / low, SPACING)) + 1)})


def sweeps(n: int) -> dict[str, list[Question]]:
    k = n // 10
    # From 2k to 10^100, and both sides of each place where the method or the width of a number changes.
    tops = {edge + side for edge in (32 * k, SIEVE_REACH, 2**31, k * k, 2**63) for side in (-1, 1)}
    tops |= {int(k * 2**SPACING**step) for step in range(23)}
    lines = {"superfactorial over n": [value("superfactorial", math.isqrt(2 * size)) for size in growing(n / 2, 3 * n)]}
    for function in ("factorial", "swing", "catalan", "double-factorial", "primorial", "subfactorial"):
        lines[f"{function} over n"] = [value(function, size) for size in growing(n / 2, 3 * n)]
    for function in ("binomial", "permutations"):
        lines[f"{function} over n"] = [value(function, top, k) for top in sorted(tops) if 2 * k <= top < 10**100]
        lines[f"{function} over k"] = [value(function, 10 * n, few) for few in growing(n / 20, n)]
    lefts = (0, 1, 2, 100, *growing(n / 20, 0.8 * n))
    lines["permutations with k near n"] = [value("permutations", n, n - left) for left in lefts]
    for offset, kind in enumerate(("which divides n", "coprime to n")):
        strides = growing(1, min(500, 5e8 / k))
        lines[f"multifactorial over k, {kind}"] = [value("multifactorial", 2 * k * s - offset, s) for s in strides]
    return lines


def report_steps(name: str, points: Sequence[tuple[str, int, Sequence[float]]], unit: str) -> None:
    """A point has a name, its digits, and its cost in each pass. A step is a median, as the machine's speed drifts."""
    costs = [[cost / length for cost in passes] for _, length, passes in points]
    rises = [median_ratio(after, before) for before, after in zip(costs, costs[1:])]
    step, at = max(((max(rise, 1 / rise), point[0]) for rise, point in zip(rises, points[1:])), default=(1, ""))
    if levels := [median(passes) for passes in costs]:
        row(name, f"{number(min(levels))} {unit}", f"{number(max(levels))} {unit}", ratio(step), at)


def steps(run: Run) -> None:
    """the largest step in time per digit between neighbouring n or k"""
    m = run.million
    lines = {"factorial, finely": [value("factorial", round(m * 10 ** (step / 40))) for step in range(41)], **sweeps(m)}
    lines["binomial at the sieve's reach"] = [value("binomial", SIEVE_REACH + side, 50 * m) for side in (0, 1)]
    table("Time per digit", "Sweep", "Least", "Most", "Largest step", "Up to")
    with warm(run, NO_CACHE, LARGEST_N) as service:

        def computing(question: Question) -> Answer:
            """By the service's own clock, since the time of HTTP would hide a step among the short values."""
            answer = service(question)
            return replace(answer, seconds=float(answer.headers.get("server-timing", "=0").split("=")[1]) / 1000)

        for name, line in lines.items():
            seconds = in_turns([[(computing, question) for question in line]] * run.count(3, 7))
            nanos = [[1e9 * each for each in passes[1:]] for passes in seconds]
            report_steps(name, [(q.name, digits(service, q), cost) for q, cost in zip(line, nanos)], "ns")


def heap_steps(run: Run) -> None:
    """the same for the least heap, over values a hundred times as long"""
    table("Least heap per digit", "Sweep", "Least", "Most", "Largest step", "Up to")
    with warm(run, "-Xmx128m", "-XX:+UseG1GC", LARGEST_N) as cramped:
        for name, line in sweeps(100 * 10**6).items():
            points = []
            for question in line:
                if megabytes := cramped.needed_megabytes(question):
                    # n# has about n / ln 10 digits, and no summary without its value.
                    summary = cramped.text(question.path + "/summary").partition('"digitCount":"')[2].partition('"')[0]
                    length = int(summary or int(question.path.split("/")[2]) / math.log(10))
                    points.append((question.name, length, [megabytes * float(MEGABYTE)]))
            report_steps(name, points, "B")


def billion(run: Run) -> None:
    """a first 10^8! and 10^9!, each checked as it arrives; it needs 22 GB"""
    table("A first request", "Value", "Heap", "First byte", "Last byte", "Round-off", "Products redone")
    for n, heap in ((100 * run.million, "2560m"), (100 * run.million, "20g"), (1000 * run.million, "20g")):
        # The default cache would not hold the value, and each range would compute it again.
        flags = f"-Xmx{heap}", f"-Dfactorial.max-n={n}", "-Dfactorial.deadline=30m", "-Dfactorial.cache-size=8GB"
        with warm(run, *flags) as service:
            connection, start = HTTPConnection(service.host, service.port), time.perf_counter()
            connection.request("GET", f"/factorial/{n}")
            response, first_byte = connection.getresponse(), time.perf_counter() - start
            require(response.status == 200, f"{short(n)}! was refused")
            length, residue, samples = 0, 0, dict[int, bytes]()
            # No range crosses the edge of a piece, whose length is no power of two.
            while piece := response.read(10**6 + 3).removesuffix(b"\n"):
                residue = (residue * pow(10, len(piece), oracle.PRIME) + oracle.residue(piece)) % oracle.PRIME
                samples |= {at: piece[at - length :][:60] for at in RANGE_STARTS if 0 <= at - length < len(piece)}
                length += len(piece)
            last_byte = time.perf_counter() - start
            require(residue == (BILLION_RESIDUE if n == 10**9 else oracle.falling(n, n)), f"{short(n)}! is wrong")
            require(length == digits(service, value("factorial", n)), "HEAD gives another length")
            for at, sample in samples.items():
                part = service.send(request(f"/factorial/{n}", f"Range: bytes={at}-{at + 59}"))
                span = f"bytes {at}-{at + 59}/{length + 1}"
                require((part.body, part.headers["content-range"]) == (sample, span), f"the range at {at} is wrong")
            figures = [service.metric(f"factorial_{name}") for name in ("roundoff_max", "products_redone_total")]
            row(f"{short(n)}!", heap, duration(first_byte), duration(last_byte), *(f"{each:.3g}" for each in figures))
