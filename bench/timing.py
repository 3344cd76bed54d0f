"""Times contenders in turns, and lets a time count only if its answer is right."""

import time
from collections.abc import Callable, Iterable, Sequence
from statistics import median

from client import Answer, reserve
from harness import MEGABYTE, duration, ratio, require
from questions import Question

Contender = Callable[[Question], Answer]
Turn = tuple[Contender, Question]

# Long enough for the other side's workers, which spin for a while, to go to sleep.
PAUSE_SECONDS = 0.03


def in_turns(rounds: Iterable[Sequence[Turn]], pause: float = PAUSE_SECONDS) -> list[list[float]]:
    """The seconds of each place in a round. Whoever goes second finds other caches and clocks, so the order turns."""
    reserve(128 * MEGABYTE)
    seconds = []
    for index, turns in enumerate(rounds):
        answers = {}
        for place, (contender, question) in list(enumerate(turns))[:: -1 if index % 2 else 1]:
            if pause:
                time.sleep(pause)
            answers[place] = contender(question)
        accepted: dict[int, tuple[int, bytes]] = {}
        for place, answer in answers.items():
            question = turns[place][1]
            if accepted.get(id(question)) != (answer.status, answer.body):
                question.require_right(answer)
                require(bool(question.check) or id(question) not in accepted, f"two answers for {question.path}")
            accepted[id(question)] = answer.status, answer.body
        seconds.append([answers[place].seconds for place in range(len(turns))])
    return [list(column) for column in zip(*seconds)]


def race(contenders: Sequence[Contender], questions: Iterable[Question]) -> list[list[float]]:
    return in_turns([(contender, question) for contender in contenders] for question in questions)


def typical(contender: Contender, question: Question) -> float:
    """The median of up to nine runs, or one run if it is long."""
    seconds: list[float] = []
    while sum(seconds) < 1.5 and len(seconds) < 9:
        seconds += race([contender], [question])[0]
    return median(seconds)


def median_ratio(above: Sequence[float], below: Sequence[float]) -> float:
    return median(one / other for one, other in zip(above, below, strict=True))


def compared(ours: Sequence[float], theirs: Sequence[float]) -> list[str]:
    """Three cells: each side's median, and how many times as fast ours is."""
    return [duration(median(ours)), duration(median(theirs)), ratio(median_ratio(theirs, ours))]
