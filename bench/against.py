"""One jar in turns with another. Both are warm, get the same questions, and must give the same answers."""

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from statistics import geometric_mean, median

from harness import Run, Section, duration, ratio, require, row, short, table
from questions import VAST, Question, Workload, family, near, route
from remainders import judge_workloads, modulo_new_primes
from service import Service, warm
from small import ENDLESS_CONNECTIONS, kinds, time_kinds
from timing import median_ratio, race

Rows = Iterator[tuple[str, list[list[float]]]]


def time_workloads(sides: Sequence[Service], workloads: Sequence[Workload]) -> Rows:
    """A few questions warm the code and the buffers first. The count is even, so each side is first as often."""
    for workload in workloads:
        race(sides, workload.draw(math.ceil(workload.count / 3)))
        for side in sides:
            side.await_rest()
        yield workload.name, race(sides, workload.draw(workload.count // 2 * 2))


def small_rows(run: Run, sides: Sequence[Service]) -> Rows:
    yield from time_kinds(run, sides, kinds(run), 400).items()


def factorial_rows(run: Run, sides: Sequence[Service]) -> Rows:
    m = run.million
    sizes = ((m // 100, 30), (m // 10, 30), (m, 20), (10 * m, 6))
    workloads = [near(run, "factorial", size, count) for size, count in sizes]
    return time_workloads(sides, [*workloads, near(run, "factorial", m, 10, 16), near(run, "swing", 10 * m, 10)])


def family_rows(run: Run, sides: Sequence[Service]) -> Rows:
    return time_workloads(sides, family(run.million))


def view_rows(run: Run, sides: Sequence[Service]) -> Rows:
    def view(suffix: str, function: str, n: int, *others: int) -> Workload:
        def draw(count: int) -> list[Question]:
            lower = run.random.sample(range(n - min(n // 50, 10**6), n), count)
            return [Question(route(function, each, *others) + suffix) for each in lower]

        return Workload(f"/{function}/{'/'.join(map(short, (n, *others)))}{suffix}", 6, draw)

    def batches(name: str, moduli: Sequence[int], draw: Callable[[int], Question]) -> Workload:
        modulus = itertools.cycle(moduli)
        return Workload(f"a batch: {name}", 2, lambda count: [draw(next(modulus)) for _ in range(count)])

    m = run.million
    workloads = [
        view("/factors", "factorial", 10 * m),
        view("/factors", "binomial", 30 * m, 10 * m),
        view("/mod/999999999999999989", "binomial", VAST, 10 * m),
        view("/mod/1e50", "permutations", 10**40, m),
        view("/mod/999999999999999989", "subfactorial", 10 * m),
        view("/mod/999999999999999989", "superfactorial", 10 * m),
        view("/mod/999999999999999989", "primorial", 30 * m),
        *modulo_new_primes(run),
        *(batches(name, moduli, draw) for name, _, moduli, draw in judge_workloads(run)),
    ]
    return time_workloads(sides, workloads)


def compare(run: Run, groups: Sequence[Callable[[Run, Sequence[Service]], Rows]]) -> None:
    """No two JVMs compile alike, so each side is started several times, and each is started first as often."""
    require(run.other_jar is not None, "this section needs --against")
    launches = defaultdict(list)
    for launch in range(run.count(2, 6)):
        order = -1 if launch % 2 else 1
        with ExitStack() as stack:
            jars = [run.jar, run.other_jar][::order]
            sides = [stack.enter_context(warm(run, ENDLESS_CONNECTIONS, jar=jar)) for jar in jars]
            for group in groups:
                for name, seconds in group(run, sides):
                    launches[name].append(seconds[::order])
    table(
        f"{run.jar.name} against {run.other_jar and run.other_jar.name}", "Work", "This", "Other", "Ratio", "By launch"
    )
    for name, pairs in launches.items():
        ratios = [median_ratio(theirs, ours) for ours, theirs in pairs]
        medians = (duration(median(itertools.chain(*side))) for side in zip(*pairs))
        row(name, *medians, ratio(geometric_mean(ratios)), " ".join(f"{each:.2f}" for each in ratios))


def section(about: str, *groups: Callable[[Run, Sequence[Service]], Rows]) -> Section:
    def run_groups(run: Run) -> None:
        compare(run, groups)

    run_groups.__doc__ = f"with --against: {about}"
    return run_groups


SECTIONS = {
    "all": section("the next four, on the same launches", small_rows, factorial_rows, family_rows, view_rows),
    "small": section("cached values, summaries and other small answers", small_rows),
    "values": section("n! at each size", factorial_rows),
    "relatives": section("the other functions", family_rows),
    "views": section("factors, remainders and batches", view_rows),
}
