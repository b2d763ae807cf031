#!/usr/bin/env python3
"""Disables each condition of the checker in turn, and demands that its tests then fail.

usage: tools/mutate_checker.py [--list] [TEXT]    (only the mutants whose description has TEXT)

A scratch copy of the checker is patched so that the environment variable MUTANT selects one
mutant. So it is built once. Exits with 1 if a mutant survives.
"""

import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CPU_SECONDS = 10  # For each suite. A mutant without a limit may never stop.
HOOK = """#include <cstdlib>
inline const int kMutant = std::getenv("MUTANT") ? std::atoi(std::getenv("MUTANT")) : -1;
"""

# Terms of formulas, and conditions of no regular shape: file, text with the part in @, substitute.
TERMS = [
    ("certificate.h", "@(*this)[key].Close()@", "void()"),
    ("certificate.h", "@Node{&value->items[i], Item(place, i)}.Close()@", "void()"),
    ("quotient.h", "return @by_q.modulus.back() != 0@ &&", "true"),
    ("quotient.h", "small + @primes_above(Upper(2) * q.norm)@", "0"),
    ("rank.h", "if (@gcd.size() > 1@)", "false"),
    ("series.h", "if (@zeros == n - 1@ &&", "true"),
    ("series.h", "&& @c.form[j] == 1@)", "c.form[j] != 0"),
    ("rule2_deflation.h", "if (@!has_new_pivot@ &&", "true"),
    ("rule2_deflation.h", "@std::max(s, c.dual->order)@ + 1", "s"),
    ("rule2_deflation.h", "@std::max(s, c.dual->order) + 1@", "c.dual->order + 1"),
    ("rule2_deflation.h", ": @s + 1 - k@;", "std::max<size_t>(s - k, 1)"),
    ("rule3_alpha_on_q.h", "Powers(Upper(root.t) + @Upper(root.rho)@)", "Upper()"),
    ("rule3_alpha_on_q.h", "Powers(@Upper(root.t)@ + Upper(root.rho))", "Upper()"),
    ("rule3_alpha_on_q.h", "(@rho@ * slope)", "Lower(1)"),
    ("rule3_alpha_on_q.h", "slope)) / @rho@;", "Lower(1)"),
    ("rule3_alpha_on_q.h", "r = @Upper(2)@", "Upper(1)"),
    ("rule3_alpha_on_q.h", "Upper(root.t) + @r@, true", "Upper()"),
    ("rule3_alpha_on_q.h", "(slope - @e@)", "Upper()"),
    ("rule3_alpha_on_q.h", "(@miss@ + r", "Upper()"),
    ("rule3_alpha_on_q.h", "miss + @r@ *", "Upper()"),
    ("rule3_alpha_on_q.h", "Upper(a) * @e@;", "Upper()"),
    ("rule3_alpha_on_q.h", "@root.t.im.sign() < 0@", "false"),
    ("rule3_alpha_on_q.h", "{root.t}, @root.beta + root.beta@", "root.beta"),
    ("rule4_alpha_on_square.h", "f.norm * @Sqrt(Upper(f.degree))@", "Upper(1)"),
    ("rule4_alpha_on_square.h", "@Power(norm, f.degree - 1)@", "Upper(1)"),
    ("rule4_alpha_on_square.h", "@Sqrt(Upper(n))@", "Upper(1)"),
    ("rule4_alpha_on_square.h", "degree * @Sqrt(degree)@", "Upper(1)"),
    ("rule4_alpha_on_square.h", "@root.beta + root.beta@ <=", "root.beta"),
    ("rule4_alpha_on_square.h", "std::tie(@a.alpha@,", "b.alpha"),
    ("rule4_alpha_on_square.h", "a.alpha, @a.beta@,", "b.beta"),
    ("rule4_alpha_on_square.h", "@a.gamma@) ==", "b.gamma"),
    ("rule4_alpha_on_square.h", "@x.re == y.re@", "true"),
    ("rule4_alpha_on_square.h", "@(x.im + y.im).sign() == 0@", "true"),
    ("rule4_alpha_on_square.h", "@!c.roots[i - 1].component@", "true"),
    ("rule5_distinct.h", "@Upper(a.radius)@ +", "Upper()"),
    ("rule5_distinct.h", "+ @Upper(b.radius)@", "Upper()"),
    ("rule5_distinct.h", "x - @balls[i].radius@", "Rational()"),
    ("rule5_distinct.h", "x + @balls[i].radius@", "Rational()"),
    ("evaluator.h", "@Abs(a.num)@", "a.num"),
    ("rule6_points.h", "Upper(x) + @r@)", "Upper()"),
    ("rule6_points.h", "right = @last_term@", "Upper()"),
    ("rule6_points.h", "right += @r@", "Upper()"),
    ("rule6_points.h", "{1, @f.equations[i].scale@}", "Int(1)"),
    ("rule6_points.h", "@Upper(2)@ * Upper(a.beta)", "Upper(1)"),
    ("rule6_points.h", "+ @Upper(c.roots[point.root].radius)@", "Upper()"),
    ("rule6_points.h", "@Sqrt(Upper(c.n))@", "Upper(1)"),
    ("rule6_points.h", "(@Distance(z, a.center)@ + r)", "Upper()"),
    ("rule6_points.h", "a.center) + @r@)", "Upper()"),
    ("rule6_points.h", "@r@ + Upper(root.radius)", "Upper()"),
    ("rule6_points.h", "r + @Upper(root.radius)@", "Upper()"),
    ("rule7_multiplicity.h", "@dual.order + 1@", "dual.order"),
    ("rule8_completeness.h", "return @columns == a.size()@", "true"),
    ("rule8_completeness.h", "(@c.dual ? c.dual->order : 0@) + 1", "0"),
    ("rule8_completeness.h", "@a.beta + a.beta@", "a.beta"),
]


@dataclass
class Mutant:
    """The expression at [start, end) of a file gives way to `substitute`."""

    file: str
    start: int
    end: int
    substitute: str
    description: str


def masked(source: str) -> str:
    """The source with its comments and the insides of its literals blanked."""
    token = r"""//.*|R"\((?s:.*?)\)"|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'"""
    return re.sub(token, lambda m: (" " if m[0][0] == "/" else "_") * len(m[0]), source)


def outermost(code: str, start: int) -> Iterator[int]:
    """The positions from `start` that are inside no bracket, up to the one that closes."""
    depth = 0
    for i in range(start, len(code)):
        if depth == 0:
            yield i
        depth += (code[i] in "([{") - (code[i] in ")]}")
        if depth < 0:
            return


def conjuncts(code: str, start: int) -> list[tuple[int, int]]:
    """The parts of the argument at `start` that && joins."""
    parts = []
    for i in outermost(code, start):
        if code[i] in ",)" or code.startswith("&&", i):
            parts.append((start, i))
            start = i + 2
        if code[i] in ",)":
            break
    return parts


def sites(file: str, source: str) -> Iterator[tuple[int, int, str]]:
    code = masked(source)
    for call in re.finditer(r"(?<!void )\b(Require|Expect|Limit|Need)\(", code):
        yield from ((start, end, "true") for start, end in conjuncts(code, call.end()))
    for test in re.finditer(r"\bif \(", code):
        end = max(outermost(code, test.end()))
        if re.match(r"\)\s*(return false;|throw )", code[end:]):
            yield test.end(), end, "false"
    for call in re.finditer(r"[;{})]\s*((?:\w+\.)?(?:Check[A-Z]\w*|Close)\()", code):
        end = max(outermost(code, call.end())) + 1
        if code[end] == ";":
            yield call.start(1), end, "void()"
    for name, text, substitute in TERMS:
        if name == file:
            parts = (r"\s+".join(map(re.escape, part.split(" "))) for part in text.split("@"))
            found = list(re.finditer("{}({}){}".format(*parts), source))
            if len(found) != 1:
                sys.exit(f"{file}: {len(found)} matches for {text}")
            yield found[0].start(1), found[0].end(1), substitute


def find_mutants() -> list[Mutant]:
    mutants = []
    for path in sorted((ROOT / "checker").glob("*.[ch]*")):
        source = path.read_text()
        for start, end, substitute in sites(path.name, source):
            line = source.count("\n", 0, start) + 1
            text = " ".join(source[start:end].split())
            description = f"{path.name}:{line}: {text} -> {substitute}"
            mutants.append(Mutant(path.name, start, end, substitute, description))
    return mutants


def patched(file: str, mutants: list[Mutant]) -> str:
    """A disabled condition is still evaluated, since it may have effects."""
    insertions = []
    for k, m in enumerate(mutants):
        if m.file == file:
            before, after = {
                "true": ("((", f") || kMutant == {k})"),
                "false": ("((", f") && kMutant != {k})"),
            }.get(m.substitute, (f"(kMutant == {k} ? {m.substitute} : (", "))"))
            insertions += [(m.start, m.start - m.end, before), (m.end, -m.start - 10**9, after)]
    source = (ROOT / "checker" / file).read_text()
    for position, _, text in sorted(insertions, reverse=True):
        source = source[:position] + text + source[position:]
    return source


def build(scratch: Path, mutants: list[Mutant]) -> None:
    shutil.copytree(ROOT / "checker", scratch / "checker")
    for file in {m.file for m in mutants}:
        (scratch / "checker" / file).write_text(patched(file, mutants))
    (scratch / "hook.h").write_text(HOOK)
    gxx = ["g++", "-std=c++20", "-w", "-pthread", "-include", "hook.h", "-I.", f"-I{ROOT}"]
    tests = sorted(map(str, (ROOT / "tests/checker").glob("*_test.cc")))
    for arguments in (
        ["-O1", "-c", "checker/check.cc"],
        ["check.o", "checker/main.cc", "-o", "rurcheck"],
        ["check.o", *tests, "-lgtest_main", "-lgtest", "-o", "tests"],
    ):
        subprocess.run(gxx + arguments, cwd=scratch, check=True)


def suites(scratch: Path) -> list[list[str]]:
    tests = str(scratch / "tests")
    listing = subprocess.check_output([tests, "--gtest_list_tests"], text=True)
    names = re.findall(r"^\w+\.$", listing, re.MULTILINE)
    commands = [[tests, "--gtest_fail_fast", f"--gtest_filter={name}*"] for name in names]
    return [*commands, ["tests/checker/command_test.sh", str(scratch / "rurcheck")]]


def limit_resources() -> None:
    """Limits CPU time, not the clock, so that a busy machine cannot make a mutant look caught."""
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def all_pass(commands: list[list[str]], mutant: int) -> bool:
    """A suite that fails moves to the front, as it is likely to catch the next mutant too."""
    environment = {**os.environ, "MUTANT": str(mutant)}
    for i, command in enumerate(commands):
        result = subprocess.run(
            command, cwd=ROOT, env=environment, capture_output=True, preexec_fn=limit_resources
        )
        if result.returncode != 0:
            commands.insert(0, commands.pop(i))
            return False
    return True


def main() -> int:
    text = "".join(word for word in sys.argv[1:] if word != "--list")
    mutants = find_mutants()
    chosen = [k for k, m in enumerate(mutants) if text in m.description]
    if "--list" in sys.argv:
        print("\n".join(mutants[k].description for k in chosen))
        return 0
    with tempfile.TemporaryDirectory() as directory:
        scratch = Path(directory)
        build(scratch, mutants)
        commands = suites(scratch)
        if not all_pass(commands, -1):
            sys.exit(f"This fails with no mutant: {' '.join(commands[0])}")
        survivors = 0
        for k in chosen:
            if all_pass(commands, k):
                survivors += 1
                print("SURVIVED", mutants[k].description, flush=True)
    print(f"{len(chosen) - survivors} of {len(chosen)} mutants were caught.")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
