"""Times `femtutor solve --json` against OpenSeesPy: whole processes, taking turns. For Linux.

    pip install openseespy && cargo build --release && python benches/compare.py
"""

import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
FOLDER = HERE.parent / "target" / "bench"
FEMTUTOR = HERE.parent / "target" / "release" / "femtutor"
RUNS = 7
SYSTEMS = ["SparseSYM", "Mumps", "UmfPack"]
# The model, its divisions, and how its top right node must move.
CASES = [("frame", 100, "ux", 0.0576222174), ("plate", 316, "uy", -0.00965410529)]


def run(command: list[str], output: Path) -> tuple[float, float]:
    """Seconds on the clock, and peak resident megabytes."""
    with output.open("w") as out:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=out, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
    if status != 0:
        sys.exit(f"failed: {' '.join(command)}")
    return seconds, usage.ru_maxrss * 1024 / 1e6


def python(code: str) -> str:
    """Large work is done in a child, because a child's peak memory starts from its parent's."""
    return subprocess.run([sys.executable, "-Bc", code], cwd=HERE, check=True, capture_output=True, text=True).stdout


def main() -> None:
    python("import models; models.write_lessons()")
    ours, theirs = FOLDER / "femtutor.json", FOLDER / "opensees.txt"
    for model, n, dof, expected in CASES:
        lesson = FOLDER / f"{model}.ron"
        rival = [sys.executable, "-B", str(HERE / "models.py"), model, str(n)]
        trials = {system: round(run(rival + [system], theirs)[0], 2) for system in SYSTEMS}
        system = min(SYSTEMS, key=trials.__getitem__)
        commands = [([str(FEMTUTOR), "solve", str(lesson), "--json"], ours), (rival + [system], theirs)]
        turns = [[run(*command) for command in commands] for _ in range(RUNS)]

        last = python(f"import json; print(json.dumps(json.load(open({str(ours)!r}))['nodes'][-1]))")
        found = [json.loads(last)["displacement"][dof], float(theirs.read_text().split()[0])]
        if any(abs(value / expected - 1) > 1e-8 for value in found):
            sys.exit(f"{model}: {dof} is {found}, and should be {expected}")

        print(f"{model}, {lesson.stat().st_size / 1e6:.1f} MB file; one run of each OpenSees system: {trials}")
        medians = []
        for name, own in zip(["femtutor", f"OpenSees {system}"], zip(*turns)):
            seconds, megabytes = zip(*own)
            medians.append((statistics.median(seconds), max(megabytes)))
            print(f"  {name:20} {medians[-1][0]:.3f} s ({min(seconds):.3f} to {max(seconds):.3f}), {max(megabytes):.0f} MB")
        print(f"  {medians[1][0] / medians[0][0]:.1f} times as fast, in {medians[0][1] / medians[1][1]:.0%} of the memory")


if __name__ == "__main__":
    main()
