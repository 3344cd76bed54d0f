"""Remainders: of n! modulo a new prime, and by the hundred thousand in batches."""

import itertools
from collections.abc import Callable, Sequence
from statistics import median

import oracle
from harness import MEGABYTE, MILLION, Run, duration, require, row, short, table
from peers import installed
from questions import VAST, Question, Workload, is_text, route
from service import Service, warm
from timing import compared, race

MOST_LINES = 200_000
SAMPLE = 5
LARGE_PRIMES = VAST - 10**9


def new_prime(run: Run, low: int) -> int:
    """By Fermat's test to several bases. A composite that passed would make the sides disagree."""
    candidates = itertools.count(low + run.random.randrange(10**8))
    return next(p for p in candidates if all(pow(base, p - 1, p) == 1 for base in (2, 3, 5, 7, 11, 13)))


def remainder(n: int, p: int) -> Question:
    return Question(f"/factorial/{n}/mod/{p}", spellings={"FLINT": f"factorial_mod({n}, {p})"})


def modulo_new_primes(run: Run) -> list[Workload]:
    """Each n is up to 2% below its size."""

    def workload(size: int, primes: int, count: int) -> Workload:
        def draw(many: int) -> list[Question]:
            return [remainder(size - run.random.randrange(size // 50), new_prime(run, primes)) for _ in range(many)]

        return Workload(f"n! mod p, n near {short(size)}, p near 10^{len(str(primes + 10**9)) - 1}", count, draw)

    m = run.million
    large = [workload(times * m, LARGE_PRIMES, count) for times, count in ((2000, 12), (10**4, 8), (10**6, 3))]
    return [workload(500 * m, 10**9, 12), *large]


def require_follows(service: Service, question: Question) -> None:
    """No definition reaches so far, so n! is held against the service's (n − 10^5)! and the factors between."""
    n, p = map(int, question.path.split("/")[2::2])
    expected = int(service(remainder(n - 10**5, p)).body) * oracle.falling(n, 10**5, p) % p
    require(is_text(expected)(service(question).body), f"{question.path} does not follow from a smaller n")


def remainders(run: Run) -> None:
    """n! modulo a prime that is new each time, beside FLINT"""
    flint = installed("FLINT")
    table("n! modulo a new prime", "Work", "This service", "FLINT", "Ratio", "Reserved heap")
    with warm(run) as service:
        race([service], [remainder(100 * run.million, new_prime(run, LARGE_PRIMES)) for _ in range(40)])
        for workload in modulo_new_primes(run):
            watched, *questions = workload.draw(1 + min(workload.count, run.count(3, 7)))
            reserved = service.reserved_bytes(watched) / MEGABYTE
            seconds = race([service, flint] if flint else [service], questions)
            for question in questions:
                require_follows(service, question)
            cells = compared(*seconds) if flint else [duration(median(seconds[0])), "skipped: not installed", ""]
            row(workload.name, *cells, f"{reserved:,.0f} MB")


def batch(lines: Sequence[str], check: Callable[[list[int]], bool]) -> Question:
    def is_right(body: bytes) -> bool:
        answers = list(map(int, body.split()))
        return len(answers) == len(lines) and check(answers)

    return Question("/batch", is_right, method="POST", body="".join(line + "\n" for line in lines).encode())


def factorial_batch(run: Run, count: int, m: int) -> Question:
    """The least n is checked by the definition, and a sample against the next smaller n of the batch."""
    ns = [run.random.randrange(998_244_353) for _ in range(count)]

    def check(answers: list[int]) -> bool:
        known = [(0, 1), *sorted(zip(ns, answers))]
        pairs = (known[at : at + 2] for at in (0, *run.random.sample(range(count), SAMPLE)))
        return all(after == before * oracle.falling(n, n - low, m) % m for (low, before), (n, after) in pairs)

    return batch([f"/factorial/{n}/mod/{m}" for n in ns], check)


def binomial_batch(run: Run, count: int, below: int, m: int) -> Question:
    """A sample is checked by the definition, and another of those that are not 0, as most are for a small m."""
    pairs = [(n, run.random.randint(0, n)) for n in (run.random.randrange(below) for _ in range(count))]

    def check(answers: list[int]) -> bool:
        sample = run.random.sample(range(count), SAMPLE) + [at for at in range(count) if answers[at]][:SAMPLE]
        return all(answers[at] == oracle.quotient(n, [k, n - k], m) for at in sample for n, k in [pairs[at]])

    return batch([f"{route('binomial', n, k)}/mod/{m}" for n, k in pairs], check)


def judge_workloads(run: Run) -> list[tuple[str, int, Sequence[int], Callable[[int], Question]]]:
    """Library Checker's three: a name, the requests in a round, each round's modulus, and one request."""
    lines = MOST_LINES * run.million // MILLION
    primes = (998_244_353, 1_000_000_007, 1_000_000_009, 1_073_741_789)
    small = (720_720, 510_510, 524_288, 999_983)
    return [
        (f"{lines // 2:,} of n! mod a prime near 10^9", 1, primes, lambda m: factorial_batch(run, lines // 2, m)),
        (f"{lines:,} of C(n, k) mod m, n < 10^18", 1, small, lambda m: binomial_batch(run, lines, VAST, m)),
        (f"{lines:,} of C(n, k) mod a prime, n < 10^7", 5, primes, lambda m: binomial_batch(run, lines, 10**7, m)),
    ]


def batches(run: Run) -> None:
    """three workloads of the judge Library Checker, each on a new service, with a new modulus in each round"""
    table("Batches", "One request", "Requests", "First round", "Median of the next 3")
    for name, requests, moduli, draw in judge_workloads(run):
        with warm(run) as service:
            first, *later = (sum(service.time(draw(m)) for _ in range(requests)) for m in moduli)
        row(name, str(requests), duration(first), duration(median(later)))
