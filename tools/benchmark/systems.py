"""The benchmark's systems, in the input format of each program."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class System:
    """Equations are expanded, with like terms combined, as msolve requires."""

    variables: list[str]
    equations: list[str]

    def plain(self) -> str:
        return "\n".join([f"variables: {', '.join(self.variables)}", *self.equations, ""])

    def msolve(self) -> str:
        equations = ",\n".join(f.replace(" ", "") for f in self.equations)
        return f"{','.join(self.variables)}\n0\n{equations}\n"

    def phc(self) -> str:
        return f"{len(self.equations)}\n" + "".join(f" {f};\n" for f in self.equations)

    def singular(self, threads: int) -> str:
        """A Groebner basis in the cheapest order: only the first step towards an RUR."""
        return (f'LIB "modstd.lib"; setcores({threads});\n'
                f"ring r = 0, ({','.join(self.variables)}), dp;\n"
                f"ideal i = {','.join(self.equations)};\nvdim(modStd(i, 0));\nquit;\n")


def read_plain(path: Path) -> System:
    header, *equations = path.read_text().splitlines()
    return System(header.removeprefix("variables: ").split(", "), equations)


def katsura(n: int) -> System:
    """Has n + 1 variables and 2^n roots."""
    equations = ["x0 + " + " + ".join(f"2*x{i}" for i in range(1, n + 1)) + " - 1"]
    for m in range(n):
        pairs = [tuple(sorted((abs(k), abs(m - k)))) for k in range(m - n, n + 1)]
        terms = [f"{pairs.count((i, j))}*" + (f"x{i}^2" if i == j else f"x{i}*x{j}")
                 for i, j in sorted(set(pairs))]
        equations.append(" + ".join(terms) + f" - x{m}")
    return System([f"x{i}" for i in range(n + 1)], equations)


def cyclic(n: int) -> System:
    x = [f"x{i}" for i in range(1, n + 1)]
    equations = [" + ".join("*".join((x + x)[i:i + k]) for i in range(n)) for k in range(1, n)]
    return System(x, [*equations, "*".join(x) + " - 1"])
