"""Each function by its schoolbook definition, modulo a number. It shares no arithmetic with the service."""

import decimal
import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, compress

# Values are checked modulo this prime. No factor of a benchmark's value is a multiple of it.
PRIME = 2**61 - 1

# Products are remembered in blocks of so many terms, so that neighbouring n share nearly all their work.
BLOCK = 1 << 15

EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX)


def residue(text: bytes, base: int = 10) -> int:
    """In linear time, for base 10 and powers of two: a Decimal is stored in decimal limbs."""
    if base == 10:
        return int(EXACT.remainder(decimal.Decimal(text.decode()), PRIME)) % PRIME
    return int(text, base) % PRIME


def blocks(terms: range) -> Iterator[range]:
    return (terms[at : at + BLOCK] for at in range(0, len(terms), BLOCK))


@cache
def block_product(terms: range, m: int) -> int:
    result = 1
    for at in range(0, len(terms), 16):
        result = result * math.prod(terms[at : at + 16]) % m
    return result


def product(terms: range, m: int = PRIME) -> int:
    result = 1
    for block in blocks(terms):
        result = result * block_product(block, m) % m
    return result


def legendre(n: int, p: int) -> int:
    """The exponent of p in n!."""
    exponent = 0
    while n := n // p:
        exponent += n
    return exponent


def factorial_without(n: int, p: int, q: int) -> int:
    """n! with every factor p taken out, modulo the power q of p. Each whole run of units gives ±1 (Gauss)."""
    result, whole_run = 1, 1 if p == 2 and q > 4 else -1
    while n:
        units = [range(1, n % q + 1)] if p == q else [range(first, n % q + 1, p) for first in range(1, p)]
        result = result * whole_run ** (n // q % 2) * math.prod(product(terms, q) for terms in units) % q
        n //= p
    return result


@cache
def prime_powers(m: int) -> list[tuple[int, int]]:
    """What has no factor below 2^16 is taken for a prime."""
    p = next((p for p in range(2, 1 << 16) if m % p == 0), m)
    q = math.gcd(m, p ** m.bit_length())
    return [(p, q), *prime_powers(m // q)] if m > 1 else []


def quotient(top: int, bottoms: Sequence[int], m: int = PRIME) -> int:
    """top! over the factorials of the bottoms: modulo each prime power of m, joined by Chinese remainders."""
    result = 0
    for p, q in prime_powers(m):
        part = pow(p, legendre(top, p) - sum(legendre(bottom, p) for bottom in bottoms), q)
        if part:
            below = math.prod(factorial_without(bottom, p, q) for bottom in bottoms)
            result += part * factorial_without(top, p, q) * pow(below, -1, q) * (m // q) * pow(m // q, -1, q)
    return result % m


def falling(n: int, k: int, m: int = PRIME) -> int:
    return product(range(n - k + 1, n + 1), m)


def binomial(n: int, k: int) -> int:
    if n < 0:
        return (-1 if k % 2 else 1) * binomial(k - n - 1, k) % PRIME
    return quotient(n, [k, n - k]) if n < 100 * k else falling(n, k) * pow(falling(k, k), -1, PRIME) % PRIME


def multifactorial(n: int, k: int) -> int:
    return product(range(n % k or k, n + 1, k))


def primes_in(block: range) -> list[int]:
    is_prime = bytearray([1]) * len(block)
    for p in small_primes(math.isqrt(block[-1]).bit_length()) if block[-1] > 3 else []:
        multiples = range(max(p * p - block[0], -block[0] % p), len(block), p)
        is_prime[multiples.start :: p] = bytes(len(multiples))
    return list(compress(block, is_prime))


@cache
def small_primes(bits: int) -> list[int]:
    return primes_in(range(2, 1 << bits))


@cache
def block_primorial(block: range) -> int:
    return math.prod(primes_in(block)) % PRIME


def primorial(n: int) -> int:
    result = 1
    for block in blocks(range(2, n + 1)):
        result = result * block_primorial(block) % PRIME
    return result


def subfactorial(n: int) -> int:
    result = 1
    for i in range(1, n + 1):
        result = (result * i + (-1 if i & 1 else 1)) % PRIME
    return result


def superfactorial(n: int) -> int:
    factorials = list(accumulate(range(1, n + 1), lambda last, i: last * i % PRIME))
    return math.prod(factorials) % PRIME
