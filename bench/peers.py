"""Other programs that answer the same questions. Their time covers computing and converting to text, in memory."""

import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from client import Answer
from harness import PROJECT, require
from questions import Question
from service import java

IN_PYTHON = """
import sys, time
getattr(sys, "set_int_max_str_digits", int)(0)
start = time.perf_counter()
text = QUESTION
print(time.perf_counter() - start, text, sep="\\n")
"""

IN_GP = "start = getwalltime(); text = Str(QUESTION); print((getwalltime() - start) / 1000.); print(text)\n"

# What GMP has no call for is done by the service's own methods.
GMP_METHODS = """
from gmpy2 import *
def binomial(n, k):
    # For a k below n/16, mpz_bin_uiui is quadratic. gmpy2 reaches mpz_bin_ui only through a negative n.
    return comb(n, k) if k > n // 16 else abs(comb(k - n - 1, k))
def swing(n):
    return comb(n, n // 2) * (n - n // 2) ** (n % 2)
def product(xs):
    half = len(xs) // 2
    return product(xs[:half]) * product(xs[half:]) if half else mpz(xs[0] if xs else 1)
def superfactorial(n):
    powers = {}
    for p in filter(is_prime, range(2, n + 1)):
        qs = [p**j for j in range(1, n.bit_length()) if p**j <= n]
        powers[p] = sum(n // q * (n - q + n % q + 2) // 2 for q in qs)
    twos, value = powers.pop(2, 0), mpz(1)
    for bit in reversed(range(twos.bit_length())):
        value = value * value * product([p for p, e in powers.items() if e >> bit & 1])
    return value << twos
def split(low, high, is_first):
    if high - low <= 16:
        factor, addend = 1, 0
        for k in range(low, high):
            factor, addend = factor * k, addend * k + (-1 if k & 1 else 1)
        return mpz(factor), mpz(addend)
    f1, a1 = split(low, (low + high) // 2, is_first)
    f2, a2 = split((low + high) // 2, high, False)
    return None if is_first else f1 * f2, a1 * f2 + a2
def subfactorial(n):
    return split(0, n + 1, True)[1]
"""

# With a thread for each processor, and after a first call that is not timed.
FLINT_METHODS = """
import ctypes, ctypes.util, os
flint = ctypes.CDLL(os.environ.get("FLINT_LIBRARY") or ctypes.util.find_library("flint") or "libflint.so")
flint.flint_set_num_threads(os.cpu_count())
word = flint.n_factorial_fast_mod2_preinv.restype = flint.n_preinvert_limb.restype = ctypes.c_ulong
def factorial_mod(n, p):
    return flint.n_factorial_fast_mod2_preinv(word(n), word(p), word(flint.n_preinvert_limb(word(p))))
factorial_mod(10**8, 10**9 + 7)
"""


@dataclass(frozen=True)
class Peer:
    """It prints its seconds, then its answer. A question's spelling replaces QUESTION in its command and its script."""

    name: str
    command: Sequence[str]
    script: str

    def run(self, spelling: str) -> Answer | None:
        command = [word.replace("QUESTION", spelling) for word in self.command]
        try:
            done = subprocess.run(
                command, input=self.script.replace("QUESTION", spelling).encode(), capture_output=True
            )
            seconds, _, body = done.stdout.partition(b"\n")
            # PARI/GP's clock counts whole milliseconds, and a time of 0 has no logarithm.
            return Answer(float(seconds) or 0.0005, body) if done.returncode == 0 else None
        except (FileNotFoundError, ValueError):
            return None

    def __call__(self, question: Question) -> Answer:
        answer = self.run(question.spellings[self.name])
        require(answer is not None, f"{self.name} failed on {question.spellings[self.name]}")
        assert answer is not None
        return answer


def in_python(name: str, preamble: str) -> list[Peer]:
    """A version manager's Python often hides the system's, which is the one that has Debian's packages."""
    return [Peer(name, [python, "-"], preamble + IN_PYTHON) for python in ("python3", "/usr/bin/python3")]


def on_the_jvm(name: str) -> list[Peer]:
    built = PROJECT / "target/bench"
    if not (built / "classpath").exists():
        return []
    path = f"{built / 'classes'}:{(built / 'classpath').read_text()}"
    return [Peer(name, java("-Xmx4g", "-cp", path, "dev.factorial.bench.Libraries", name, "QUESTION"), "")]


CANDIDATES = [
    *in_python("GMP", GMP_METHODS),
    *in_python("FLINT", FLINT_METHODS),
    *in_python("CPython", "from math import *\nfrom fractions import Fraction"),
    *in_python("mpmath", "from mpmath import *\nmp.dps = 25"),
    Peer("PARI/GP", ["gp", "-q", "-f", "-s", "2G"], IN_GP),
    *on_the_jvm("apfloat"),
    *on_the_jvm("Guava"),
]


@cache
def installed(name: str) -> Peer | None:
    return next((peer for peer in CANDIDATES if peer.name == name and peer.run("1")), None)
