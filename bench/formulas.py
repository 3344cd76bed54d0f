"""Formulas, beside the routes that they generalise and beside peers that are given them as a user would write them."""

import math
import sys
from collections.abc import Callable
from decimal import Decimal, localcontext
from fractions import Fraction
from statistics import median
from urllib.parse import quote

import oracle
from harness import MEGABYTE, Run, duration, number, ratio, row, table
from peers import installed
from questions import Question, has_residue, is_text, value, with_digits
from service import NO_CACHE, Service, warm
from small import ENDLESS_CONNECTIONS, any_summary, time_kinds
from timing import in_turns, median_ratio, race, typical

SUMMARY = "a factorial's summary"
PRIME = 10**9 + 7


def formula(text: str, check: Callable[[bytes], bool] | None = None, digits: int = 0) -> Question:
    return Question(f"/formula?q={quote(text)}" + f"&digits={digits}" * bool(digits), check, text)


def hand(run: Run) -> Question:
    good, bad, hits, misses = (run.random.randint(low, 2 * low) for low in (4, 40, 2, 3))
    chance = Fraction(math.comb(good, hits) * math.comb(bad, misses), math.comb(good + bad, hits + misses))
    return formula(f"C({good},{hits})*C({bad},{misses})/C({good + bad},{hits + misses})", is_text(chance))


def vast_hand(run: Run) -> Question:
    good, bad = with_digits(run.random, 15), with_digits(run.random, 15)
    hits, misses = good // 3 + run.random.randrange(10**6), bad // 3
    return formula(f"C({good},{hits})*C({bad},{misses})/C({good + bad},{hits + misses})", digits=30)


def stirling_number(n: int, k: int) -> Question:
    total = sum((-1) ** (k - j) * math.comb(k, j) * j**n for j in range(k + 1))
    text = f"sum(j=0..{k},(-1)^({k}-j)*C({k},j)*j^{n})/{k}! mod 1e9+7"
    return formula(text, is_text(total // math.factorial(k) % PRIME))


def tail_text(n: int, chance: str) -> str:
    return f"sum(k=0..{n // 2 - 1},C({n},k)*{chance}^k*(1-{chance})^({n}-k))"


def rounded_tail(n: int) -> Question:
    with localcontext() as context:
        context.prec, context.Emin = 40, -(10**9)
        chance = Decimal("0.4999")
        term, total = (1 - chance) ** n, Decimal(0)
        for k in range(n // 2):
            total, term = total + term, term * (n - k) * chance / ((k + 1) * (1 - chance))
    return formula(tail_text(n, "0.4999"), is_text(f"{total:.20f}"), 20)


def exact_tail(n: int) -> Question:
    getattr(sys, "set_int_max_str_digits", int)(0)
    term, total = 7**n, 0
    for k in range(n // 2):
        total, term = total + term, term * (n - k) * 3 // ((k + 1) * 7)
    return formula(tail_text(n, "0.3"), is_text(Fraction(total, 10**n)))


def at_most(run: Run, name: str, ours: float, other: str, theirs: float, most: float) -> None:
    row(name, duration(ours), other, duration(theirs), f"{ratio(ours / theirs)} as long")
    run.judge(ours / theirs <= most, f"{name}: at most {most} times {other}")


def beside_summaries(run: Run, service: Service) -> None:
    of_stirling = stirling_number(1000, 500)
    goals = {"a poker hand's chance": 1.5, "the same near 10^15, to 30 digits": 3, "S(1000, 500) mod 10^9 + 7": 20}
    draws = [lambda: hand(run), lambda: vast_hand(run), lambda: of_stirling]
    kinds = {SUMMARY: lambda: any_summary(run, "factorial"), **dict(zip(goals, draws))}
    seconds = time_kinds(run, [service], kinds, run.count(1000, 3000))
    for name, most in goals.items():
        at_most(run, name, median(seconds[name][0]), SUMMARY, median(seconds[SUMMARY][0]), most)


def beside_routes(run: Run, service: Service) -> None:
    m = run.million
    factorial, binomial, large = value("factorial", m), value("binomial", 20 * m, 7 * m), value("factorial", 10 * m)
    pairs = [
        (formula(f"{m}!", factorial.check), factorial, 1.1),
        (formula(f"{20 * m}!/({7 * m}!*({20 * m}-{7 * m})!)", binomial.check), binomial, 1.1),
        (formula(f"{10 * m}!+1", has_residue(lambda: oracle.falling(10 * m, 10 * m) + 1)), large, 1.2),
    ]
    for ours, route, most in pairs:
        turns = [(service, ours), (service, route)]
        in_turns([turns] * 2)
        service.await_rest()
        times = in_turns([turns] * run.count(6, 16))
        at_most(run, ours.name, median(times[1]) * median_ratio(*times), route.name, median(times[1]), most)
        if most < 1.2:
            # Short work can begin and end between two looks.
            heaps = [max(service.reserved_bytes(each) for _ in range(8)) / MEGABYTE for each in (ours, route)]
            row("its heap", f"{number(heaps[0])} MB", route.name, f"{number(heaps[1])} MB", "")
            run.judge(0 < heaps[0] <= most * heaps[1], f"{ours.name}: at most {most} times the heap")


def beside_peers(run: Run, service: Service) -> None:
    def compare(name: str, question: Question, least: float, spellings: dict[str, tuple[str, int]]) -> None:
        """Each spelling has one in so many of the terms."""
        race([service], [question] * 2)
        ours = typical(service, question)
        for peer_name, (spelling, share) in spellings.items():
            peer = installed(peer_name)
            answer = peer and peer.run(spelling)
            if not answer:
                row(name, duration(ours), peer_name, "skipped: not installed", "")
                continue
            if share == 1:
                question.require_right(answer)
            label = peer_name + f", from one term in {share:,}" * (share > 1)
            theirs = answer.seconds * share
            row(name, duration(ours), label, duration(theirs), f"{ratio(theirs / ours)} as fast")
            run.judge(theirs / ours >= least, f"{name}: {least} times as fast as {peer_name}")

    n = run.million // 10
    text = f"(30*{n})!*{n}!/((15*{n})!*(10*{n})!*(6*{n})!)"
    residue = has_residue(lambda: oracle.quotient(30 * n, [15 * n, 10 * n, 6 * n]) * oracle.falling(n, n))
    compare(text, formula(text, residue), 30, {"PARI/GP": (text, 1)})
    n = run.million
    in_mpmath = f"fsum(binomial({n},k)*mpf('0.4999')**k*(1-mpf('0.4999'))**({n}-k) for k in range(0,{n // 2},20))"
    in_pari = f"sum(j=0,49,my(k=j*{n // 100});binomial({n},k)*0.4999^k*(1-0.4999)^({n}-k))"
    spellings = {"mpmath": (in_mpmath, 20), "PARI/GP": (in_pari, n // 100)}
    compare(f"a tail of {n // 2:,} terms, to 20 digits", rounded_tail(n), 3, spellings)
    n = run.million // 50
    in_python = f"sum(comb({n},k)*Fraction(3,10)**k*Fraction(7,10)**({n}-k) for k in range(0,{n // 2},50))"
    compare(f"an exact tail of {n // 2:,} terms", exact_tail(n), 10, {"CPython": (in_python, 50)})


def tenfold(run: Run) -> None:
    table(
        "Ten times the terms, with -Xmx256m", "Work", "Time", "At ten times", "Ratio", "Heap in use after a collection"
    )
    for name, tail, n in (
        ("a rounded tail", rounded_tail, run.million // 5),
        ("an exact tail", exact_tail, run.million // 125),
    ):
        with warm(run, NO_CACHE, "-Xmx256m") as service:
            questions = [tail(n), tail(10 * n)]
            race([service], questions[:1] * 3)
            times, heaps = [], []
            for question in questions:
                times.append(typical(service, question))
                heaps.append(service.metric("jvm_memory_usage_after_gc") * 256)
        row(
            f"{name} of {n // 2:,} terms",
            *map(duration, times),
            ratio(times[1] / times[0]),
            " and ".join(f"{number(heap)} MB" for heap in heaps),
        )


def formulas(run: Run) -> None:
    """formulas beside summaries, the functions' own routes, PARI/GP, mpmath and Python"""
    table("Formulas", "Work", "Time", "Beside", "Its time", "Ratio")
    with warm(run, NO_CACHE, ENDLESS_CONNECTIONS) as service:
        beside_summaries(run, service)
        beside_routes(run, service)
        beside_peers(run, service)
    tenfold(run)
