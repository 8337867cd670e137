"""Measure Torsor against its speed targets: python benchmarks/run.py [NAME]...

Each figure comes from running the real command in a scratch folder, start-up included. Use an idle Linux or macOS
machine. With no names it runs everything, which takes about half an hour.
"""

import csv
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

WORKLOAD = ["power-shaft-sizing", "geared-shafts-twist", "fixed-ends-stepped", "stadium-tube", "gear-shaft-design"]
ROUNDS = 3  # of the comparisons that come close to their targets
ENGINE_SCRIPT = Path(__file__).with_name("engine.py")


@dataclass(frozen=True)
class Cost:
    """Seconds on the clock, seconds of CPU in all processes, and the megabytes of the largest one."""

    wall: float
    cpu: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.wall:.1f} s ({self.cpu:.1f} s of CPU, {self.megabytes:.0f} MB)"


def measure(*arguments: object) -> Cost:
    """Run Python with some arguments."""
    start = time.perf_counter()
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        command = [sys.executable, *map(str, arguments)]
        process = subprocess.Popen(command, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        wall, process.returncode = time.perf_counter() - start, status
        log.seek(0)
        output = log.read()
    if status:
        sys.exit(f"{' '.join(command)} failed:\n{output}")
    megabytes = usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)
    return Cost(wall, usage.ru_utime + usage.ru_stime, megabytes, output)


def torsor(*arguments: object) -> Cost:
    return measure("-m", "generator", *arguments)


def assignment(students: int) -> Path:
    """The workload for a made-up class."""
    rows = "".join(f"{100000 + n},Made-up Student {n}\n" for n in range(students))
    Path(f"roster{students}.csv").write_text("student_id,name\n" + rows, encoding="utf-8")
    fields = f"format: 1\ntitle: Benchmark\nseed: benchmark\nroster: roster{students}.csv\nproblems: {WORKLOAD}\n"
    (path := Path(f"class{students}.yaml")).write_text(fields, encoding="utf-8")
    return path


def build(students: int, *options: object, out: str = "") -> Cost:
    return torsor("build", assignment(students), "--out", out or tempfile.mkdtemp(dir="."), *options)


def help_() -> None:
    print(f"--help: {statistics.median(torsor('--help').wall for _ in range(9)):.2f} s")


def side_by_side(*runs: Callable[[], Cost]) -> list[Cost]:
    """Runs of about the same length at once, so that a swing in the machine's speed meets them all."""
    with ThreadPoolExecutor() as pool:
        return list(pool.map(lambda run: run(), runs))


def weasyprint() -> None:
    one, two = (build(100, "--jobs", jobs) for jobs in (1, 2))
    print(f"WeasyPrint, 100 students, one worker: {one}; {one.cpu / 100:.2f} s of CPU a student")
    print(f"WeasyPrint, 100 students, two workers: {two}; {one.wall / two.wall:.2f} times as fast")


def overhead() -> None:
    build(100, "--no-pdf", out="bare")
    bare = partial(measure, ENGINE_SCRIPT, "bare")
    whole, alone = side_by_side(partial(build, 100, "--jobs", 1), bare)
    print(f"WeasyPrint alone on the same HTML: {float(alone.output):.2f} s of CPU a student")
    print(f"A build costs {whole.cpu / 100 / float(alone.output):.2f} times that")
    alone, without = side_by_side(bare, partial(bare, "--no-harfbuzz-subset"))
    print(f"Without harfbuzz-subset, WeasyPrint takes {float(without.output) / float(alone.output):.2f} times as long")


def growth() -> None:
    small, large = build(100), build(1000)
    print(f"WeasyPrint, 1,000 students, all cores: {large}; {large.wall / small.wall:.1f} times as long as 100")
    print(f"Typst does that {large.wall / build(1000, '--engine', 'typst').wall:.1f} times as fast")


def engines() -> None:
    starts = [build(1, "--engine", name).cpu for name in ("weasyprint", "typst")]
    for _ in range(ROUNDS):
        slow, fast = side_by_side(
            partial(build, 101, "--jobs", 1), partial(build, 1001, "--jobs", 1, "--engine", "typst")
        )
        one, other = (slow.cpu - starts[0]) / 100, (fast.cpu - starts[1]) / 1000
        print(f"CPU for each further student: WeasyPrint {one:.3f} s, Typst {other:.4f} s; {one / other:.1f} times")


def typst() -> None:
    small = build(100, "--engine", "typst")
    print(f"Typst, 100 students, all cores: {small}")
    for at in range(ROUNDS):
        one, large = build(1000, "--engine", "typst", "--jobs", 1), build(1000, "--engine", "typst", out=f"large{at}")
        print(f"Typst, 1,000 students, one worker: {one}; {one.cpu / 1000:.3f} s of CPU a student")
        print(f"All cores: {large}; {one.wall / large.wall:.2f} times as fast")
        print(f"That is {large.wall / small.wall:.1f} times as long as 100")
    print(f"Building those again, unchanged: {build(1000, '--engine', 'typst', out='large0')}")
    print(f"Building again with one late student: {build(1001, '--engine', 'typst', out='large0')}")


def submissions(folder: str) -> Path:
    """A long file of four-figure answers, a fifth of them wrong."""
    chance, path = random.Random(0), Path(f"{folder}.csv")
    with (
        Path(folder, "instructor", "answers.csv").open(encoding="utf-8") as keys,
        path.open("w", encoding="utf-8") as file,
    ):
        file.write("student_id,problem,part,answer\n")
        for row in csv.DictReader(keys):
            answer = row["answer"]
            if answer[-1].isdigit():
                factor = chance.choice([-1, 2, 0.5, 1000, chance.uniform(0.3, 3)]) if chance.random() < 0.2 else 1
                answer = f"{float(answer) * factor:.4g} {row['unit'] if chance.random() < 0.3 else ''}"
            file.write(f"{row['student_id']},{row['problem']},{row['part']},{answer}\n")
    return path


def grade() -> None:
    costs = []
    for students in (1000, 10_000):
        print(f"Building {students:,} students without PDFs: {build(students, '--no-pdf', out=f'graded{students}')}")
        costs.append(torsor("grade", f"graded{students}", submissions(f"graded{students}"), "--no-pdf"))
        print(f"Grading {students:,} students without PDFs: {costs[-1]}")
    print(f"Ten times the students take {costs[1].wall / costs[0].wall:.1f} times as long to grade")


def check() -> None:
    print(f"Checking the library at 10,000 variants each: {torsor('check', '--variants', 10_000)}")


def export() -> None:
    cost = torsor("export", assignment(1), "--format", "moodle", "--variants", 100, "--out", "bank.xml")
    print(f"100 variants of each problem to Moodle: {cost}; {Path('bank.xml').stat().st_size / 1024**2:.1f} MB of XML")


BENCHMARKS: dict[str, Callable[[], None]] = {
    "help": help_, "weasyprint": weasyprint, "overhead": overhead, "growth": growth, "engines": engines,
    "typst": typst, "grade": grade, "check": check, "export": export,
}  # fmt: skip


def yardstick() -> float:
    """Milliseconds for a fixed piece of plain Python, to compare machines, or one shared machine over time."""
    return 100 * min(timeit.repeat("sum(i * i for i in range(100_000))", number=10, repeat=5))


def main(names: list[str]) -> None:
    if not set(names) <= BENCHMARKS.keys():
        sys.exit(f"the benchmarks are {', '.join(BENCHMARKS)}")
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in names or BENCHMARKS:
            print(f"[{name}; the yardstick takes {yardstick():.1f} ms]")
            BENCHMARKS[name]()
            sys.stdout.flush()


if __name__ == "__main__":
    main(sys.argv[1:])
