"""The benchmark's systems, in the input format of each program."""

from dataclasses import dataclass
from math import comb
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


def eco(n: int) -> System:
    """Has 2^(n-2) roots, and a Bezout number of 2*3^(n-2)."""
    equations = [" + ".join([f"x{k}*x{n}", *(f"x{i}*x{i + k}*x{n}" for i in range(1, n - k))])
                 + f" - {k}" for k in range(1, n)]
    x = [f"x{i}" for i in range(1, n + 1)]
    return System(x, [*equations, " + ".join(x[:-1]) + " + 1"])


def chebyshev(n: int) -> System:
    """The polynomial T_n, whose terms cancel badly near its roots."""
    terms = (f"{(-1) ** k * 2 ** (n - 2 * k) * n * comb(n - k, k) // (2 * (n - k)):+}"
             + (f"*x^{n - 2 * k}" if 2 * k < n else "") for k in range(n // 2 + 1))
    return System(["x"], ["".join(terms).removeprefix("+")])
