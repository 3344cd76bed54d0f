"""What the benchmarks ask: each question with its route, its check, and its spelling for each peer."""

import hashlib
import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import oracle
from client import Answer, request
from harness import PROJECT, Run, require, short

VAST = 10**18

REFERENCE = [line.split("\t") for line in (PROJECT / "src/test/resources/reference.tsv").read_text().splitlines()]
DIGESTS = {tuple(row[:3]): row[-1] for row in REFERENCE}


@dataclass(frozen=True)
class Question:
    """Where there is no check, all who are asked must agree."""

    path: str
    check: Callable[[bytes], bool] | None = None
    name: str = ""
    spellings: Mapping[str, str] = field(default_factory=dict)
    method: str = "GET"
    body: bytes = b""

    def sent(self) -> bytes:
        return request(self.path, method=self.method, body=self.body)

    def is_right(self, answer: Answer) -> bool:
        return answer.status == 200 and (self.check is None or self.check(answer.body))

    def require_right(self, answer: Answer) -> None:
        require(self.is_right(answer), f"a wrong answer for {self.path[:200]}: {answer.status} {answer.body[:300]!r}")


@dataclass(frozen=True)
class Function:
    """The notation and the call to GMP are templates for the arguments."""

    notation: str
    residue: Callable[..., int]
    in_gmp: str = ""


FUNCTIONS = {
    "factorial": Function("{0}!", lambda n: oracle.falling(n, n), "fac({0})"),
    "swing": Function("{0}≀", lambda n: oracle.quotient(n, [n // 2] * 2), "swing({0})"),
    "binomial": Function("C({0}, {1})", oracle.binomial, "binomial({0}, {1})"),
    "permutations": Function("P({0}, {1})", oracle.falling, "binomial({0}, {1}) * fac({1})"),
    "catalan": Function(
        "Catalan({0})", lambda n: oracle.quotient(2 * n, [n, n + 1]), "divexact(comb(2 * {0}, {0}), {0} + 1)"
    ),
    "double-factorial": Function("{0}!!", lambda n: oracle.multifactorial(n, 2), "double_fac({0})"),
    "multifactorial": Function("{0}!({1})", oracle.multifactorial, "multi_fac({0}, {1})"),
    "primorial": Function("{0}#", oracle.primorial, "primorial({0})"),
    "rising-factorial": Function("rising({0}, {1})", lambda n, k: oracle.falling(n + k - 1, k)),
    "multinomial": Function("multinomial({0}, …)", lambda *parts: oracle.quotient(sum(parts), parts)),
    "subfactorial": Function("!{0}", oracle.subfactorial, "subfactorial({0})"),
    "superfactorial": Function("sf({0})", oracle.superfactorial, "superfactorial({0})"),
}


def route(function: str, *arguments: int) -> str:
    return f"/{function}/" + ("," if function == "multinomial" else "/").join(map(str, arguments))


def has_residue(expected: Callable[[], int], base: int = 10) -> Callable[[bytes], bool]:
    return lambda body: body.endswith(b"\n") and oracle.residue(body, base) == expected() % oracle.PRIME


def is_text(expected: object) -> Callable[[bytes], bool]:
    return lambda body: body == f"{expected}\n".encode()


def value(function: str, *arguments: int, base: int = 10, algorithm: str = "") -> Question:
    """It is checked against the reference table if it is there, and otherwise by its residue."""
    known, digest = FUNCTIONS[function], DIGESTS.get((function, str(arguments[0]), str(base)))
    query = "&".join([f"base={base}"] * (base != 10) + [f"algorithm={algorithm}"] * bool(algorithm))
    spellings = {"GMP": f"({known.in_gmp.format(*arguments)}).digits({base})"} if known.in_gmp else {}
    n = arguments[0]
    if function == "factorial":
        spellings |= {"PARI/GP": f"{n}!", "CPython": f"str(factorial({n}))", "apfloat": str(n), "Guava": str(n)}
    if function == "subfactorial":
        spellings["PARI/GP"] = f"(f -> localbitprec(logint(f, 2) + 64); round(f / exp(1)))({n}!)"
    by_residue = has_residue(lambda: known.residue(*arguments), base)
    return Question(
        route(function, *arguments) + (query and "?" + query),
        lambda body: hashlib.sha256(body).hexdigest() == digest if digest else by_residue(body),
        known.notation.format(*map(short, arguments)) + (f", base {base}" if base != 10 else ""),
        spellings,
    )


@dataclass(frozen=True)
class Workload:
    """One row of a table. `draw` gives so many questions that take about as long, and are not in the cache."""

    name: str
    count: int
    draw: Callable[[int], Sequence[Question]]


def near(run: Run, function: str, size: int, count: int, base: int = 10) -> Workload:
    """Its n are from 0.7 to 1.6 times the size, one from each of as many equal parts of that range."""

    def draw(parts: int) -> list[Question]:
        shares = [0.7 + 0.9 * (part + run.random.random()) / parts for part in range(parts)]
        return [value(function, int(share * size), base=base) for share in shares]

    name = f"{FUNCTIONS[function].notation.format('n')} near {short(size)}"
    return Workload(name + (f", base {base}" if base != 10 else ""), count, draw)


def neighbours(count: int, function: str, n: int, *others: int) -> Workload:
    """Each n is a little smaller than the last, with the same parity and the same remainder by 3."""
    ns = iter(range(n, -VAST, -6))
    return Workload(
        value(function, n, *others).name, count, lambda many: [value(function, next(ns), *others) for _ in range(many)]
    )


def parts(largest: int) -> list[int]:
    return [largest - index * (largest // 100) for index in range(10)]


def family(m: int) -> list[Workload]:
    """The factorial's relatives, at millions of digits if m is a million. The short ones are timed more often."""
    return [
        neighbours(3, "swing", 100 * m),
        neighbours(3, "binomial", 100 * m, 30 * m),
        neighbours(12, "binomial", VAST, m // 10),
        neighbours(12, "permutations", VAST, m // 10),
        neighbours(8, "permutations", 10 * m, m),
        neighbours(3, "catalan", 50 * m),
        neighbours(4, "double-factorial", 10 * m + 1),
        neighbours(4, "multifactorial", 10 * m, 3),
        neighbours(3, "primorial", 100 * m),
        neighbours(8, "rising-factorial", 9 * m, m),
        neighbours(6, "multinomial", *parts(m)),
        neighbours(5, "subfactorial", m),
        neighbours(8, "superfactorial", round(3 * m**0.5)),
    ]


def with_digits(draws: random.Random, digits: int) -> int:
    return draws.randrange(10 ** (digits - 1), 10**digits)
