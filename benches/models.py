"""The two benchmark models, as lesson files and as OpenSeesPy runs.

    python benches/models.py                        # writes the lesson files to target/bench
    python benches/models.py frame 100 SparseSYM    # solves in OpenSees and prints the corner's displacement
"""

import sys
from collections.abc import Iterator
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "target" / "bench"
# Divisions each way, and those that give a tenth of the DOFs.
SIZES = {"frame": (100, 31), "plate": (316, 99)}


def grid(n: int) -> Iterator[tuple[int, int, int]]:
    """Each node's number, column and row, row by row from the bottom left."""
    return ((j * (n + 1) + i + 1, i, j) for j in range(n + 1) for i in range(n + 1))


def members(n: int) -> list[tuple[int, ...]]:
    columns = [(node, node + n + 1) for node, _, j in grid(n) if j < n]
    return columns + [(node, node + 1) for node, i, j in grid(n) if i < n and j > 0]


def quads(n: int) -> list[tuple[int, ...]]:
    return [(node, node + 1, node + n + 2, node + n + 1) for node, i, j in grid(n) if i < n and j < n]


def lesson(model: str, n: int) -> str:
    if model == "frame":
        section, kind, elements, (dx, dy) = "E: 3e7, A: 0.16, I: 0.002", "Frame", members(n), (6.0, 3.0)
        supports = [f"(node: {node}, ux: 0, uy: 0, rz: 0)" for node, _, j in grid(n) if j == 0]
        loads = [f"Force(node: {node}, fx: 10)" for node, i, j in grid(n) if i == 0 and j > 0]
    else:
        section, kind, elements, (dx, dy) = "E: 2e5, nu: 0.3, t: 10", "Quad4", quads(n), (1.0, 1.0)
        supports = [f"(node: {node}, ux: 0, uy: 0)" for node, i, _ in grid(n) if i == 0]
        loads = [f"Force(node: {(n + 1) ** 2}, fy: -1000)"]

    def block(name: str, brackets: str, lines: list[str]) -> str:
        return f"  {name}: {brackets[0]}\n" + "".join(f"    {line},\n" for line in lines) + f"  {brackets[1]},\n"

    listed = [f'{e}: {kind}(nodes: {list(nodes)}, section: "s")' for e, nodes in enumerate(elements, 1)]
    return (
        f'Lesson(\n  title: "{model} {n} x {n}",\n  sections: {{"s": ({section})}},\n'
        + block("nodes", "{}", [f"{node}: ({i * dx}, {j * dy})" for node, i, j in grid(n)])
        + block("elements", "{}", listed)
        + block("supports", "[]", supports)
        + block("loads", "[]", loads)
        + ")\n"
    )


def opensees(model: str, n: int, system: str) -> float:
    """Builds and solves the model. It reads no file and writes one number, which favours OpenSees."""
    import openseespy.opensees as ops

    is_frame, corner = model == "frame", (n + 1) ** 2
    ops.model("basic", "-ndm", 2, "-ndf", 3 if is_frame else 2)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    if is_frame:
        ops.geomTransf("Linear", 1)
        for node, i, j in grid(n):
            ops.node(node, 6.0 * i, 3.0 * j)
            if j == 0:
                ops.fix(node, 1, 1, 1)
            elif i == 0:
                ops.load(node, 10.0, 0.0, 0.0)
        for e, nodes in enumerate(members(n), 1):
            ops.element("elasticBeamColumn", e, *nodes, 0.16, 3e7, 0.002, 1)
    else:
        ops.nDMaterial("ElasticIsotropic", 1, 2e5, 0.3)
        for node, i, j in grid(n):
            ops.node(node, float(i), float(j))
            if i == 0:
                ops.fix(node, 1, 1)
        for e, nodes in enumerate(quads(n), 1):
            ops.element("quad", e, *nodes, 10.0, "PlaneStress", 1)
        ops.load(corner, 0.0, -1000.0)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system(system)
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.analyze(1)
    return float(ops.nodeDisp(corner, 1 if is_frame else 2))


def write_lessons() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    for model, (whole, tenth) in SIZES.items():
        (FOLDER / f"{model}.ron").write_text(lesson(model, whole))
        (FOLDER / f"{model}-tenth.ron").write_text(lesson(model, tenth))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(opensees(sys.argv[1], int(sys.argv[2]), sys.argv[3]))
    else:
        write_lessons()
