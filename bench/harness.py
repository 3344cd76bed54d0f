"""What every command shares: its options, its sections, and the tables and goals that it prints."""

import argparse
import random
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
JAR = PROJECT / "target/factorial-service.jar"
MILLION = 1_000_000
MEGABYTE = 1 << 20


@dataclass
class Run:
    """One section's options. `million` is the unit of its sizes, which --shrink lowers."""

    jar: Path
    other_jar: Path | None
    jvm: list[str]
    is_quick: bool
    is_huge: bool
    million: int
    minutes: float
    random: random.Random
    missed: list[str] = field(default_factory=list)

    def count(self, quick: int, full: int) -> int:
        return quick if self.is_quick else full

    def report(self, is_met: bool, figure: str) -> None:
        print("met   " if is_met else "MISSED", figure, flush=True)
        if not is_met:
            self.missed.append(figure)

    def judge(self, is_met: bool, figure: str) -> None:
        """For a goal whose figure stands in a table. It is named only if it is missed, and never at a shrunken size."""
        if not is_met and self.million == MILLION:
            self.report(False, figure)


Section = Callable[[Run], None]


def require(condition: bool, complaint: str) -> None:
    if not condition:
        sys.exit(f"{Path(sys.argv[0]).name}: {complaint}")


def table(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:#.3g}"


def duration(seconds: float) -> str:
    return f"{number(seconds)} s" if seconds >= 1 else f"{number(1000 * seconds)} ms"


def ratio(value: float) -> str:
    return f"{number(value)}×"


def short(n: int) -> str:
    """Such as 3·10^7, or else 10,000,001."""
    text = str(abs(n))
    if len(text) < 6 or len(text.rstrip("0")) > 1:
        return f"{n:,}"
    return f"{'-' * (n < 0)}{text[0] + '·' if text[0] != '1' else ''}10^{len(text) - 1}"


def build(tree: Path) -> Path:
    subprocess.run(["./mvnw", "-q", "package", "-Dmaven.test.skip=true"], cwd=tree, stdout=sys.stderr, check=True)
    return tree / JAR.relative_to(PROJECT)


def jar_of(name: str) -> Path:
    """A jar's own path, or a commit, which is built once."""
    if name.endswith(".jar"):
        require(Path(name).is_file(), f"there is no {name}")
        return Path(name).resolve()
    found = subprocess.run(["git", "rev-parse", "--verify", "-q", name + "^{commit}"], cwd=PROJECT, capture_output=True)
    require(found.returncode == 0, f"{name} is neither a commit nor a jar")
    jar = PROJECT / "target/commits" / f"{found.stdout.decode().strip()}.jar"
    if not jar.exists():
        with tempfile.TemporaryDirectory() as tree:
            archive = subprocess.check_output(["git", "archive", jar.stem], cwd=PROJECT)
            subprocess.run(["tar", "-x", "-C", tree], input=archive, check=True)
            jar.parent.mkdir(parents=True, exist_ok=True)
            jar.write_bytes(build(Path(tree)).read_bytes())
    return jar


def main(about: str | None, sections: Mapping[str, Section], usual: Callable[[bool], list[str]] | None = None) -> None:
    """Runs the named sections, or else all, or those that `usual` gives for a run with or without --against."""
    listing = "\n".join(f"  {name:12} {(section.__doc__ or '').splitlines()[0]}" for name, section in sections.items())
    parser = argparse.ArgumentParser(
        description=about, epilog=f"sections:\n{listing}", formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sections", nargs="*", metavar="section")
    parser.add_argument("--jar", metavar="JAR|COMMIT", help="what to measure, in place of a build of the working tree")
    parser.add_argument("--against", metavar="JAR|COMMIT", help="what to compare it with")
    parser.add_argument("--jvm", action="append", default=[], metavar="FLAG", help="a flag for every service's JVM")
    parser.add_argument("--quick", action="store_true", help="fewer rounds and launches")
    parser.add_argument("--huge", action="store_true", help="also 10^8!")
    parser.add_argument("--shrink", type=int, default=1, choices=(1, 10, 100), help="divides sizes, to try a section")
    parser.add_argument("--minutes", type=float, default=10, help="the length of a mix of clients")
    parser.add_argument("--seed", type=int, default=1, help="draws other arguments")
    given = parser.parse_intermixed_args()
    require(set(given.sections) <= set(sections), f"the sections are {', '.join(sections)}")

    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    jar = jar_of(given.jar) if given.jar else build(PROJECT)
    other = jar_of(given.against) if given.against else None
    missed: list[str] = []
    for name in given.sections or (usual(other is not None) if usual else sections):
        options = (given.jvm, given.quick, given.huge, MILLION // given.shrink, given.minutes)
        sections[name](Run(jar, other, *options, random.Random(given.seed), missed))
    sys.exit(1 if missed else 0)
