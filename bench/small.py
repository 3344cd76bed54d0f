"""Answers that take about as long as HTTP itself: timed on one warm connection, with no pauses."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from functools import partial
from statistics import median, quantiles

from harness import MILLION, Run, duration, ratio, row, table
from questions import FUNCTIONS, Question, is_text, route, value, with_digits
from service import Service, warm
from timing import in_turns

ENDLESS_CONNECTIONS = "-Dserver.tomcat.max-keep-alive-requests=-1"
CACHED = "a cached small value"

Kinds = Mapping[str, Callable[[], Question]]


def summary(function: str, *arguments: int) -> Question:
    return Question(route(function, *arguments) + "/summary")


def any_summary(run: Run, function: str) -> Question:
    """Its n has 1 to 100 digits, and its k any length up to n's."""
    digits = run.random.randint(1, {"multifactorial": 8, "multinomial": 99}.get(function, 100))
    n, k = with_digits(run.random, digits), with_digits(run.random, run.random.randint(1, digits))
    if function == "multinomial":
        return summary(function, k, n, with_digits(run.random, 2))
    return summary(function, *(n, k)[: 1 + ("{1}" in FUNCTIONS[function].notation)])


def kinds(run: Run) -> Kinds:
    below, digits = run.random.randrange, partial(with_digits, run.random)
    cached = Question("/factorial/20", is_text(math.factorial(20)))

    return {
        CACHED: lambda: cached,
        "a small binomial, not cached": lambda: value("binomial", below(1000, 100_000), below(100)),
        "HEAD of a factorial": lambda: Question(route("factorial", below(10**7)), method="HEAD"),
        "HEAD of a binomial": lambda: Question(route("binomial", below(10**8), below(10**6)), method="HEAD"),
        **{
            f"summary: {function}": partial(any_summary, run, function)
            for function in FUNCTIONS
            if function != "primorial"
        },
        "summary: factorial, 100 digits": lambda: summary("factorial", digits(100)),
        "summary: binomial, 100 digits": lambda: summary("binomial", digits(100), digits(99)),
        "summary: P(10^j, k)": lambda: summary("permutations", 10 ** below(10, 100), below(2, 10**5)),
        "n! mod 10^9 + 7, n < 10^5": lambda: Question(route("factorial", below(10**5)) + "/mod/1000000007"),
        "C(n, k) mod 10^6, n near 10^18": lambda: Question(route("binomial", digits(18), digits(17)) + "/mod/1000000"),
        "an exponent, n near 10^50": lambda: Question(route("binomial", digits(50), digits(49)) + "/exponent/360"),
        "factors of n! below 1,000!": lambda: Question(route("factorial", below(1000)) + "/factors"),
    }


def time_kinds(run: Run, services: Sequence[Service], asked: Kinds, rounds: int) -> dict[str, list[list[float]]]:
    """Each kind's seconds on each service. The JIT compiles Tomcat and Spring only after thousands of requests."""
    rounds = rounds * run.million // MILLION
    seconds: dict[str, list[list[float]]] = {name: [[] for _ in services] for name in asked}
    with ExitStack() as stack:
        connections = [stack.enter_context(service.kept_alive()) for service in services]
        for is_timed in (False, False, True):
            for service in services:
                service.await_rest()
            for _ in range(0, rounds, 10):
                for name, draw in asked.items():
                    turns = ([(side, q) for side in connections] for q in [draw() for _ in range(10)])
                    for kept, new in zip(seconds[name], in_turns(turns, pause=0)):
                        kept += new * is_timed
    return seconds


def summaries(run: Run) -> None:
    """summaries, HEAD and other small answers, beside a cached small value"""
    with warm(run, ENDLESS_CONNECTIONS) as service:
        seconds = time_kinds(run, [service], kinds(run), run.count(1000, 3000))
    table("Small answers", "Request", "Median", "Ratio", "99th percentile")
    for name, (times,) in seconds.items():
        longer = median(times) / median(seconds[CACHED][0])
        row(name, duration(median(times)), ratio(longer), duration(quantiles(times, n=100)[-1]))
