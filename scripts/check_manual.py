#!/usr/bin/env python3
"""Compiles and runs the manual's examples in C, C++, Fortran and Rust, against target/dist. pytest runs those in Python.

An example without a `main` is put in a function that has a generator `rng`. A comment on the line before its fence may
declare what else it uses, as in `<!-- given: double x = 1; -->`, or give a reason to leave it out: `<!-- not run: … -->`.
"""

import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
DIST = ROOT / "target/dist"
FENCE = re.compile(r"(?:<!-- (given|not run): ([^\n]*) -->\n)?```(c|cpp|fortran|rust)\n(.*?)```", re.DOTALL)
LIBRARIES = [str(DIST / "lib/liblanerng.a"), "-lm", "-pthread", "-ldl", "-Wl,--gc-sections"]
STRICT = ["-Wall", "-Wextra", "-Werror", "-Wno-unused", f"-I{DIST}/include"]
COMPILERS = {
    "c": ["gcc", "-std=c11", *STRICT, "-xc"],
    "cpp": ["g++", "-std=c++17", *STRICT, "-xc++"],
    "fortran": ["gfortran", "-std=f2008", "-Wall", "-Werror", "-fopenmp", "-ffree-form", "-xf95"],
}
# What stands before the examples of a page, and before and after each of them.
FRAMES = {
    "c": (
        "#include <lanerng.h>\n#include <math.h>\n#include <stdbool.h>\nint main(void) {\n",
        '{ lanerng_rng *rng; if (lanerng_new("xoshiro256pp-x8", 1, &rng)) return 1;\n',
        "lanerng_free(rng); }\n",
    ),
    "cpp": (
        "#include <array>\n#include <lanerng.hpp>\n#include <vector>\nint main() {\n",
        "{ lanerng::default_engine rng(1);\n",
        "}\n",
    ),
    "rust": (
        "#![allow(unused)]\nfn main() {\n",
        "(|| -> Result<(), Box<dyn std::error::Error>> { use lanerng::{dist::*, *}; let mut rng: Rng = Rng::new(1); {\n",
        "} Ok(()) })().unwrap();\n",
    ),
}


@dataclass
class Program:
    page: str
    language: str
    source: str


def programs_of(page: Path) -> list[Program]:
    programs: list[Program] = []
    fragments: dict[str, str] = {}
    for remark, given, language, code in FENCE.findall(page.read_text()):
        if remark == "not run":
            continue
        if language == "fortran" or " main(" in code:
            programs.append(Program(page.name, language, code))
        else:
            _, before, after = FRAMES[language]
            fragments[language] = fragments.get(language, "") + f"{before}{given}\n{code}{after}"
    return programs + [Program(page.name, language, f"{FRAMES[language][0]}{code}}}\n") for language, code in fragments.items()]


def run(command: list[str], folder: Path, about: str) -> bool:
    ran = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if ran.returncode != 0:
        print(f"FAILED: {about}, with status {ran.returncode}\n{ran.stdout}{ran.stderr}", file=sys.stderr)
    return ran.returncode == 0


def passes(program: Program, folder: Path) -> bool:
    about = f"an example in {program.language} of {program.page}"
    if program.language == "rust":
        (folder / "src/main.rs").write_text(program.source)
        return run(["cargo", "run", "-q", "--offline", "--target-dir", str(ROOT / "target/manual")], folder, about)
    (folder / "example").write_text(program.source)
    more = ["lanerng.o", "lanerng_quasi.o"] if program.language == "fortran" else ["-lgsl", "-lgslcblas"]
    build = [*COMPILERS[program.language], "example", "-xnone", *more, *LIBRARIES, "-o", "program"]
    return run(build, folder, about) and run(["./program"], folder, about)


def main() -> int:
    programs = [program for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] for program in programs_of(page)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "src").mkdir()
        (folder / "Cargo.toml").write_text(
            '[package]\nname = "example"\nedition = "2024"\n[profile.dev]\ndebug = false\nincremental = false\n'
            f'[dependencies]\nlanerng = {{ path = "{ROOT}", features = ["std"] }}\n'
        )
        modules = [DIST / "include/lanerng-fortran" / name for name in ("lanerng.f90", "lanerng_quasi.f90")]
        subprocess.run(["gfortran", "-c", *modules], cwd=folder, check=True)
        failures = sum(not passes(program, folder) for program in programs)
    print(f"{len(programs) - failures} of the manual's programs passed, and {failures} failed")
    return 1 if failures or not programs else 0


if __name__ == "__main__":
    sys.exit(main())
