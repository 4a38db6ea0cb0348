"""The zip alone, on numpy and SciPy, beside SAGA's nearest 32."""

from __future__ import annotations

from .contenders import Contenders
from .harness import FOLDER, checked, machine, print_table


def main() -> None:
    """Print one whole run of each, to a million cells."""
    print(f"On {machine()}.")
    rows = []
    for count in (100_000, 200_000):
        case = Contenders(count)
        exact = case.in_memory("exact")[1]
        for name, outputs in (
            ("Fast Kriging", {}),
            ("The same with the error map", {"OUTPUT_ERROR": FOLDER / "error.tif"}),
        ):
            usage, grid = case.without_numba(**outputs)
            rows.append(
                [
                    f"{count:,}",
                    name,
                    f"{usage.seconds:.1f}",
                    f"{usage.gigabytes:.2f}",
                    checked(name, grid, exact, case.values),
                ]
            )
        if count == 100_000:
            usage = case.saga()[0]
            rows.append([f"{count:,}", "SAGA, nearest 32", f"{usage.seconds:.1f}", f"{usage.gigabytes:.2f}", ""])
    print_table(["Points", "Tool", "Seconds", "Peak GB", "Difference from exact"], rows)


if __name__ == "__main__":
    main()
