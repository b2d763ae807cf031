#!/usr/bin/env python3
"""Times rurcert beside msolve, Singular and phc, and prints the ratios as Markdown.

Run it from the project's root, on an idle machine. It builds rurcert first.
"""

import argparse
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from measure import Measurement, measure
from systems import System, chebyshev, cyclic, eco, katsura, read_plain

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PRODUCER = str(ROOT / "bazel-bin/producer/producer")
CHECKER = str(ROOT / "bazel-bin/checker/checker")
THREADS = 2
RUR = ["--rur", "--no-check"]


class Benchmark:
    def __init__(self, folder: Path, timeout: float, singular_timeout: float) -> None:
        self.folder = folder
        self.timeout = timeout
        self.singular_timeout = singular_timeout
        self.stages: dict[str, dict[str, float]] = {}

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text)
        return name

    def rurcert(self, system: System, *arguments: str, threads: int = THREADS) -> Measurement:
        command = [PRODUCER, self.write("system.poly", system.plain()), *arguments,
                   "--threads", str(threads), "--json", "-o", "out.toml"]
        return measure(command, self.folder, self.timeout)

    def rurcheck(self) -> Measurement:
        return measure([CHECKER, "out.toml", "--threads", str(THREADS)], self.folder, self.timeout)

    def eliminators(self, system: System) -> dict[str, Measurement]:
        found = {}
        if shutil.which("msolve"):
            command = ["msolve", "-P", "2", "-t", str(THREADS), "-o", "out.ms",
                       "-f", self.write("system.ms", system.msolve())]
            found["msolve"] = measure(command, self.folder, self.timeout)
        if shutil.which("Singular") and self.singular_timeout > 0:
            command = ["Singular", "-q", self.write("system.sing", system.singular(THREADS))]
            found["Singular"] = measure(command, self.folder, self.singular_timeout)
        return found

    def row(self, job: str, ours: Measurement, others: dict[str, Measurement]) -> None:
        if ours.stages:
            self.stages[job] = ours.stages
        if not others:
            print(f"| {job} | {ours} | | | |", flush=True)
        for name, other in others.items():
            ratio = f"{'' if other.finished else 'over '}{other.seconds / ours.seconds:.3g}"
            print(f"| {job} | {ours} | {name} | {other} | {ratio} |", flush=True)

    def planted(self) -> None:
        system = read_plain(HERE / "planted12.poly")
        ours = self.rurcert(system, str(HERE / "planted12.points"))
        self.row("planted12 from its points, checked", ours, self.eliminators(system))

    def rur(self, name: str, system: System) -> None:
        ours, check, peers = self.rurcert(system, *RUR), self.rurcheck(), self.eliminators(system)
        self.row(f"{name} `--rur --no-check`", ours, peers)
        self.row(f"`rurcheck` on {name}", check, {k: v for k, v in peers.items() if k == "msolve"})

    def unfavourable(self) -> None:
        for name, system in {"eco-11": eco(11), "Chebyshev-150": chebyshev(150)}.items():
            self.row(f"{name} `--rur --no-check`", self.rurcert(system, *RUR),
                     self.eliminators(system))

    def regular(self) -> None:
        system = katsura(10)

        # phc appends its solutions to its input, and asks before it overwrites.
        def prepare() -> None:
            self.write("system.phc", system.phc())
            (self.folder / "out.phc").unlink(missing_ok=True)

        peers = {}
        if shutil.which("phc"):
            command = ["phc", "-b", f"-t{THREADS}", "system.phc", "out.phc"]
            peers["phc"] = measure(command, self.folder, self.timeout, prepare)
        self.row("katsura-10 solved and checked", self.rurcert(system), peers)
        if peers:
            ours = self.rurcert(system, "system.phc")
            self.row("katsura-10 from phc's list, checked", ours, peers)

    def points(self) -> None:
        system = katsura(13)
        subprocess.run([PRODUCER, self.write("system.poly", system.plain()), "--quiet",
                        "-o", "all.toml"], cwd=self.folder, check=True)
        listing = subprocess.run([PRODUCER, "show", "all.toml", "--as", "points", "--digits", "14"],
                                 cwd=self.folder, check=True, capture_output=True, text=True).stdout
        points = listing.strip().split("\n\n")[1:]

        def certify(count: int) -> Measurement:
            text = "\n\n".join([str(count), *points[:count]]) + "\n"
            return self.rurcert(system, self.write("some.points", text))

        self.row("800 points of katsura-13, checked", certify(800), {"8000 points": certify(8000)})

    def threads(self) -> None:
        for n, arguments in ((10, RUR), (10, ["--rur"]), (11, RUR)):
            one = self.rurcert(katsura(n), *arguments, threads=1)
            job = f"katsura-{n} `{' '.join(arguments)}`"
            self.row(f"{job}, 2 threads", self.rurcert(katsura(n), *arguments), {"1 thread": one})
            # Two runs that share nothing show what a second core gives on this machine.
            run = shlex.join([PRODUCER, "system.poly", *arguments, "--threads", "1", "-q", "-o"])
            both = measure(["sh", "-c", f"{run} a.toml & {run} b.toml && wait $!"], self.folder,
                           self.timeout)
            in_turn = replace(one, seconds=2 * one.seconds)
            self.row(f"{job}, two 1-thread runs at once", both, {"in turn": in_turn})


JOBS: dict[str, Callable[[Benchmark], None]] = {
    "planted12": Benchmark.planted,
    "katsura10": lambda b: b.rur("katsura-10", katsura(10)),
    "katsura11": lambda b: b.rur("katsura-11", katsura(11)),
    "cyclic7": lambda b: b.rur("cyclic-7", cyclic(7)),
    "unfavourable": Benchmark.unfavourable,
    "regular": Benchmark.regular,
    "points": Benchmark.points,
    "threads": Benchmark.threads,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", nargs="+", choices=list(JOBS), default=list(JOBS))
    parser.add_argument("--timeout", type=float, default=900, help="seconds for one run")
    parser.add_argument("--singular-timeout", type=float, default=30, help="0 leaves Singular out")
    options = parser.parse_args()
    subprocess.run([ROOT / "tools/install_packages.sh", "benchmark"], check=True)
    subprocess.run([ROOT / "bazelw", "build", "//producer", "//checker"], cwd=ROOT, check=True)

    for peer in ("msolve", "Singular", "phc"):
        if not shutil.which(peer):
            print(f"{peer} is not on PATH, and is left out.\n")
    print("| Job | rurcert | Against | Its figures | Ratio of times |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(Path(folder), options.timeout, options.singular_timeout)
        for job in options.jobs:
            JOBS[job](benchmark)
    print("\n| Job | Seconds in each stage |\n|---|---|")
    for job, stages in benchmark.stages.items():
        print(f"| {job} | {', '.join(f'{name} {time:.3f}' for name, time in stages.items())} |")


if __name__ == "__main__":
    main()
