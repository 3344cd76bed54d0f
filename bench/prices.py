"""Each plan's price beside its real time, for every function and view at the edges of its limits."""

import itertools
import math
from collections.abc import Iterable, Iterator

from client import request
from harness import MILLION, Run, duration, ratio, require, row, table
from questions import FUNCTIONS, route
from service import NO_CACHE, Service, warm

PRICED = "factorial_priced_seconds_total"
ONE_THREAD = "-Dfactorial.threads=1"

# No price may be under this share of the real time.
LEAST_SHARE = 1 / 3

# Cheaper work is repeated in a batch until it costs about this much, which makes HTTP's share small.
BATCH_SECONDS = 0.1
MOST_BATCH_BYTES = 4_000_000
MOST_RUNS = 6

NARROW_PRIME = "999999999999999989"
FIFTEEN_PRIMES = 614889782588491410
FIFTY_PRIMES = math.prod(p for p in range(2, 230) if all(p % d for d in range(2, p)))
WIDE_PRIMES = ("2^64-59", "1e100-797")

VAST_PARTS = ",".join(f"{part}e93" for part in range(1, 1001))
PARTS_WITHOUT_CARRIES = ",".join(f"2^{bit}" for bit in range(330))


def with_n(function: str, n: int, k: int) -> str:
    if function == "multinomial":
        return route(function, n - k, k // 2, k - k // 2)
    if function == "multifactorial":
        return route(function, n, 3)
    return route(function, *(n, k)[: 1 + ("{1}" in FUNCTIONS[function].notation)])


def of_every_function(n: int, k: int, most_n: int = 100 * MILLION) -> Iterator[str]:
    """`most_n` is for the two functions that end at max-n."""
    for function in FUNCTIONS:
        yield with_n(function, min(n, most_n) if function in ("multifactorial", "primorial") else n, k)


def distinct_parts(largest: int) -> str:
    """A thousand parts up to a power of ten, each written short."""
    zeros = len(str(largest)) - 4
    return "/multinomial/" + ",".join(f"{part}e{zeros}" for part in range(1000, 0, -1))


def values(m: int) -> Iterator[str]:
    for n in (20, 3000, m // 10, 3 * m):
        yield from (path for path in of_every_function(n, n // 2) if "superfactorial" not in path)
    yield from (route("superfactorial", n) for n in (20, 300, math.isqrt(10 * m)))
    yield from (f"/{function}/{100 * m}" for function in ("swing", "catalan", "primorial"))
    for function, top in itertools.product(("binomial", "permutations"), ("1e8", "1e18", "1e100")):
        yield from (f"/{function}/{top}/{k}" for k in (3, 1000, m // 10))
    yield from (route("multifactorial", 100 * m, k) for k in (100, m))
    yield from (distinct_parts(1000), f"/binomial/{100 * m}/{4 * m}", f"/binomial/{100 * m}/{3 * m}")
    yield from (f"/factorial/{3 * m}?base={base}" for base in (2, 11, 23))
    for algorithm, n in itertools.product(("prime-swing", "prime-powers", "binary-split", "product-tree"), (m, 5 * m)):
        yield f"/factorial/{n}?algorithm={algorithm}"
    yield from (f"/factorial/{n}?algorithm=sequential" for n in (m // 50, m // 5))


def largest_values() -> Iterator[str]:
    yield from (f"/factorial/1e8?algorithm={name}" for name in ("auto", "prime-powers", "binary-split", "product-tree"))
    yield from ("/factorial/4e5?algorithm=sequential", "/subfactorial/1e8", "/superfactorial/20340")
    yield from ("/binomial/1e100/7e6", "/permutations/1e18/4e7", "/multifactorial/1e8/5")


def summaries() -> Iterator[str]:
    for n in (25, 10**6 + 1, 10**18 // 7, 10**100 // 7):
        yield from (path + "/summary" for path in of_every_function(n, n // 3) if "primorial" not in path)
    yield from ("/permutations/1e99/10/summary", "/binomial/1e99/2/summary")
    yield from (f"/multinomial/{VAST_PARTS}/summary", distinct_parts(10**6) + "/summary")


def exponents() -> Iterator[str]:
    for n, b in itertools.product((10**18 // 7, 10**100 // 7), (2, FIFTEEN_PRIMES)):
        yield from (f"{path}/exponent/{b}" for path in of_every_function(n, n // 3) if "subfactorial" not in path)
    yield f"/superfactorial/123e97/exponent/{FIFTEEN_PRIMES}"
    yield f"/multinomial/{VAST_PARTS}/exponent/{FIFTEEN_PRIMES}"


def narrow_remainders(m: int) -> Iterator[str]:
    for n, modulus in itertools.product((1000, 100 * m), (NARROW_PRIME, f"{2**20 * 999_999_937}")):
        yield from (f"{path}/mod/{modulus}" for path in of_every_function(n, n // 3))
    yield from (f"/factorial/{n * m}/mod/{NARROW_PRIME}" for n in (1, 10**4, 10**6))
    for modulus in ("720720", "2^61", "3^39", "997^6", "999983^3", "1000003", f"{FIFTEEN_PRIMES}"):
        yield from (f"/{path}/mod/{modulus}" for path in ("binomial/1e99/1000", "binomial/1e100/3^150"))
        yield from (f"/{path}/mod/{modulus}" for path in ("subfactorial/1e99-1", f"multinomial/{VAST_PARTS}"))
    yield from (f"/multinomial/{PARTS_WITHOUT_CARRIES}/mod/2^61", f"{distinct_parts(100 * m)}/mod/{NARROW_PRIME}")
    yield from ("/catalan/2^330-1/mod/2^61", "/double-factorial/1e100-1/mod/2^61")


def wide_remainders(m: int) -> Iterator[str]:
    for n, modulus in itertools.product((1000, m // 10, 30 * m), WIDE_PRIMES):
        yield from (f"{path}/mod/{modulus}" for path in of_every_function(n, n // 3))
    for modulus in WIDE_PRIMES:
        yield from (f"/binomial/1e99/{k}/mod/{modulus}" for k in (8, 1000, m, 100 * m))
        yield from (f"/factorial/{3000 * m}/mod/{modulus}", f"{distinct_parts(m // 10)}/mod/{modulus}")
    for modulus in ("2^63", "1e100", "997^33", "999983^4", f"{FIFTY_PRIMES}"):
        yield from (f"/binomial/{n_and_k}/mod/{modulus}" for n_and_k in ("1e99/8", "1e99/1e4", "7e39/3^80"))
        yield f"/multinomial/{VAST_PARTS}/mod/{modulus}"
    yield from (f"/multinomial/{PARTS_WITHOUT_CARRIES}/mod/2^63", "/catalan/2^330-1/mod/2^332")
    yield from ("/factorial/1e30/mod/2^89-1", "/factorial/2147483658/mod/2147483659^2", "/factorial/2^89-9/mod/2^89-1")


def in_segments(m: int) -> Iterator[str]:
    """A small heap cuts these runs into many segments."""
    yield f"/factorial/{10**4 * m}/mod/{NARROW_PRIME}"
    yield from (f"/factorial/{n * m}/mod/2^64-59" for n in (1000, 4000))
    yield f"/factorial/{500 * m}/mod/1e100-797"


def factors(m: int) -> Iterator[str]:
    yield from (path + "/factors" for path in of_every_function(30 * m, 10 * m) if "subfactorial" not in path)
    few = {"1e8": m // 10, "1e8+1": m, "1e12": m, "1e15": m // 20, "1e18": m // 100, "1e24": 100, "1e30": 10}
    yield from (f"/binomial/{n}/{k}/factors" for n, k in few.items())
    yield from ("/binomial/1e100/2/factors", f"/multifactorial/{100 * m}/1000/factors")
    yield distinct_parts(m // 10) + "/factors"


def priced(service: Service, sent: bytes) -> tuple[float, float]:
    """The price and the time. A batch is read before it has a plan, so Server-Timing counts, where it is sent."""
    before = service.metric(PRICED)
    answer = service.send(sent)
    require(answer.status in (200, 206), f"{sent[:200]!r} gets {answer.status}: {answer.body[:300]!r}")
    _, is_timed, millis = answer.headers.get("server-timing", "").partition("compute;dur=")
    return service.metric(PRICED) - before, float(millis.split(",")[0]) / 1000 if is_timed else answer.seconds


def first_run(service: Service, path: str) -> tuple[bytes, int, tuple[float, float]]:
    """A request for the work that sends little back, how often it holds that work, and its price and time."""
    if path.endswith("/factors"):
        return request(path, method="HEAD"), 1, priced(service, request(path, method="HEAD"))
    is_value = not any(view in path for view in ("/summary", "/mod/", "/exponent/"))
    line = f"{path}\n".encode()
    alone = request(path, "Range: bytes=0-0") if is_value else request("/batch", method="POST", body=line)
    price, seconds = priced(service, alone)
    count = min(int(BATCH_SECONDS / max(price, seconds / 1000)), MOST_BATCH_BYTES // len(line))
    if count < 2 or (is_value and (count < 20 or "?" in path)):
        return alone, 1, (price, seconds)
    many = request("/batch", method="POST", body=line * count)
    return many, count, priced(service, many)


def sweep(run: Run, service: Service, title: str, paths: Iterable[str]) -> None:
    """Code is slow until the JIT has compiled it, so work that seems underpriced is timed again. The best counts."""
    table(f"Prices: {title}", "Work", "Times", "Price", "Time", "Price ÷ time")
    shares = {}
    for path in paths:
        sent, count, first = first_run(service, path)
        runs = [first]
        while runs[-1][0] < 1.5 * LEAST_SHARE * runs[-1][1] and len(runs) < MOST_RUNS and runs[-1][1] < 5:
            service.await_rest()
            runs.append(priced(service, sent))
        price, seconds = max(runs, key=lambda timed: timed[0] / timed[1])
        share = price / seconds
        name = path if len(path) < 80 else f"{path[:40]}…{path[-30:]}"
        shares[name] = share
        row(name, f"{count:,}", duration(price), duration(seconds), ratio(share))
    least = min(shares, key=shares.__getitem__)
    run.report(shares[least] >= LEAST_SHARE, f"{title}: the least price ÷ time is {ratio(shares[least])}, for {least}")


def kinds(run: Run) -> dict[str, Iterable[str]]:
    return {
        "values": values(run.million),
        "the largest values": largest_values() if run.is_huge else [],
        "summaries": summaries(),
        "exponents": exponents(),
        "remainders by narrow moduli": narrow_remainders(run.million),
        "remainders by wide moduli": wide_remainders(run.million),
        "factors": factors(run.million),
    }


def prices(run: Run) -> None:
    """each plan's price beside its time on one thread, which may be three times as long at most"""
    with warm(run, ONE_THREAD, NO_CACHE, "-Xmx8g") as service:
        for title, paths in kinds(run).items():
            if paths:
                sweep(run, service, title, paths)
    with warm(run, ONE_THREAD, NO_CACHE, "-Xmx256m") as service:
        sweep(run, service, "remainders in a heap of 256 MB", in_segments(run.million))
