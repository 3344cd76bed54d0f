"""Crowds that want an answer: costly batches, awkward uploads and a flood of streams. Each client checks its own."""

import http.client
import itertools
import math
import random
import re
import subprocess
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass

from client import request
from service import Service

HTTP2 = ("curl", "--silent", "--insecure", "--noproxy", "*", "--http2-prior-knowledge")
PRIME = 10**9 + 7
UPLOAD_BYTES_A_SECOND = 1_000_000
PAUSE_SECONDS = 25

# Any other outcome is a fault, and describes itself.
RIGHT, REFUSED, LEFT = "right", "refused", "left"

Client = Callable[[Service], str]


@dataclass(frozen=True)
class Askers:
    """All its clients start at once."""

    clients: Sequence[Client]
    must_answer_one: bool = False

    def visit(self, server: Service) -> Counter[str]:
        def outcome(client: Client) -> str:
            try:
                return client(server)
            except (OSError, http.client.HTTPException) as cut:
                return repr(cut)

        with ThreadPoolExecutor(len(self.clients)) as pool:
            outcomes = Counter(pool.map(outcome, self.clients))
        if self.must_answer_one and not outcomes[RIGHT]:
            outcomes["none was answered"] += 1
        return outcomes


def post(server: Service, parts: Iterable[bytes], length: int) -> tuple[int, bytes]:
    """Python's own client reads nothing until it has sent all."""
    with closing(http.client.HTTPConnection(server.host)) as connection:
        connection.sock = server.connect()
        connection.request("POST", "/batch", parts, {"Content-Length": str(length)})
        answer = connection.getresponse()
        return answer.status, answer.read()


def as_lines(items: Iterable[object]) -> bytes:
    return "".join(f"{item}\n" for item in items).encode()


@dataclass(frozen=True)
class Batch:
    body: bytes
    answers: bytes

    @staticmethod
    def of(pairs: Sequence[tuple[str, int]]) -> "Batch":
        return Batch(as_lines(route for route, _ in pairs), as_lines(answer for _, answer in pairs))

    def ask(self, server: Service) -> str:
        status, body = post(server, [self.body], len(self.body))
        if status in (422, 503, 504):
            return REFUSED
        return RIGHT if (status, body) == (200, self.answers) else f"{status} {body[:100]!r}"

    def ask_and_leave(self, server: Service) -> str:
        with server.connect() as connection:
            connection.sendall(request("/batch", method="POST", body=self.body))
            time.sleep(1)
        return LEFT


def multinomials(count: int) -> Batch:
    """Each has 1,000 parts near 10^95. Their sum carries thousands of times in binary, so by Kummer 2^63 divides it."""
    draws = random.Random(count)
    lists = (",".join(f"{draws.randrange(100, 1000)}e93" for _ in range(1000)) for _ in range(count))
    return Batch.of([(f"/multinomial/{parts}/mod/2^63", 0) for parts in lists])


def wide_binomials(count: int) -> Batch:
    few = [(f"/binomial/1e99/{k}/mod/1e100", math.comb(10**99, k) % 10**100) for k in range(9)]
    return Batch.of(list(itertools.islice(itertools.cycle(few), count)))


def superfactorial_exponents(count: int) -> Batch:
    """The base is the product of the primes up to 47, and the largest is the scarcest."""
    n = 123 * 10**97
    # Each power d of 47 adds the sum of floor(i / d) for i up to n.
    quotients = [(47**j, n // 47**j) for j in range(1, 61)]
    exponent = sum(d * q * (q - 1) // 2 + q * (n % d + 1) for d, q in quotients)
    return Batch.of([("/superfactorial/123e97/exponent/614889782588491410", exponent)] * count)


def contest_binomials(count: int) -> Batch:
    draws, largest = random.Random(count), 10**6
    factorials = list(itertools.accumulate(range(1, largest + 1), lambda product, i: product * i % PRIME, initial=1))

    def line(n: int) -> tuple[str, int]:
        k = draws.randrange(n + 1)
        return f"/binomial/{n}/{k}/mod/1e9+7", factorials[n] * pow(factorials[k] * factorials[n - k], -1, PRIME) % PRIME

    return Batch.of([line(draws.randrange(largest)) for _ in range(count)])


def expecting(wanted: int, status: int) -> str:
    return {wanted: RIGHT, 503: REFUSED}.get(status, f"{status} in place of {wanted}")


def too_many_lines(line: bytes) -> Client:
    def slowly(body: bytes) -> Iterator[bytes]:
        step = UPLOAD_BYTES_A_SECOND // 10
        for start in range(0, len(body), step):
            yield body[start : start + step]
            time.sleep(0.1)

    return lambda server: expecting(413, post(server, slowly(line * 600_000), len(line) * 600_000)[0])


def first_status(sent: bytes, wanted: int) -> Client:
    """It then leaves, whatever else there is to read."""

    def client(server: Service) -> str:
        with server.connect() as connection, connection.makefile("rb") as answer:
            connection.sendall(sent)
            words = answer.readline().split()
        return expecting(wanted, int(words[1])) if words else "an empty reply"

    return client


def pausing_stream(server: Service) -> str:
    command = [*HTTP2, "--request", "POST", "--upload-file", "-", server.url("/batch")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as curl:
        assert curl.stdin is not None
        curl.stdin.write(b"/swing/4\n")
        time.sleep(PAUSE_SECONDS)
        body = curl.communicate(b"/swing/5\n")[0]
    return RIGHT if body == b"6\n30\n" else REFUSED if b"/problems/busy" in body else f"after a pause: {body!r}"


def flood_of_streams(server: Service) -> str:
    """Every stream must get an answer or a 503."""
    command = ["h2load", "-c100", "-m100", "-n10000", "--log-file=/dev/stdout", server.url("/factorial/5000")]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    statuses = Counter(re.findall(r"^\d+\t(-?\d+)\t\d+$", output, re.MULTILINE))
    return RIGHT if statuses["200"] + statuses["503"] == 10_000 else f"streams got {statuses}"


def askers(is_direct: bool) -> Mapping[str, Askers]:
    costly = multinomials(200)
    uploads = [
        too_many_lines(b"/factorial/5\n"),
        too_many_lines(b"/factorial/15/mod/1000000007\n"),
        first_status(request("/batch", "Content-Length: 20000000", "Expect: 100-continue", method="POST"), 413),
        first_status(request("/batch", "Transfer-Encoding: chunked", method="POST") + b"zz\r\n", 400),
        first_status(request("/factorial/1000000"), 200),
        pausing_stream,
    ]
    return {
        "a costly batch": Askers([costly.ask]),
        "a costly batch that is left": Askers([costly.ask_and_leave]),
        "many short costly batches": Askers([multinomials(8).ask] * 70),
        "a batch that is costly to plan": Askers([wide_binomials(30_000).ask]),
        "a batch of exponents": Askers([superfactorial_exponents(10_000).ask]),
        "many of the longest batches": Askers([contest_binomials(200_000).ask] * 16, must_answer_one=True),
        "awkward uploads": Askers(uploads),
        # h2load cannot choose its address, so a balancer would count it against the ordinary clients' rate limit.
        **({"streams that are all read": Askers([flood_of_streams])} if is_direct else {}),
    }
