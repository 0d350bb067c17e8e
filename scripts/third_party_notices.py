#!/usr/bin/env python3
"""Usage: third_party_notices.py ARGUMENT...

Prints the licence files of every crate from a registry that a build links, with each text once. The arguments choose the
build, as those of `cargo tree` do. It fails if a crate has no such file, or a licence that is not known to be permissive.
"""

import argparse
import json
import re
import subprocess
import sys
from pathlib import Path

PERMISSIVE = {"0BSD", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "BSL-1.0", "ISC", "MIT", "Unicode-3.0", "Unlicense", "Zlib"}
NOTICE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)


def cargo(*arguments: str) -> str:
    return subprocess.run(["cargo", *arguments, "--locked"], stdout=subprocess.PIPE, text=True, check=True).stdout


def is_permissive(expression: str) -> bool:
    """Whether each of the terms that must all hold offers a permissive choice."""
    terms = expression.split(" AND ")
    return all(PERMISSIVE.intersection(re.split(r"[\s/()]+", term)) for term in terms)


def notices_in(folder: Path) -> list[Path]:
    """At any depth, because a crate may hold fonts or data with a licence of their own."""
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".rs")
    return sorted(path for path in files if any(map(NOTICE.match, path.relative_to(folder).parts)))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--manifest-path", default="Cargo.toml")
    known, others = parser.parse_known_args()
    manifest = f"--manifest-path={known.manifest_path}"
    tree = cargo("tree", manifest, "--edges=normal,no-proc-macro", "--prefix=none", "--format={p}", *others)
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    crates = json.loads(cargo("metadata", manifest, "--format-version=1", "--all-features"))["packages"]

    print("This package holds compiled code of these Rust crates. Where a crate offers a choice, we take a permissive licence.\n")
    users_of_text: dict[str, list[str]] = {}
    for crate in crates:
        name = f"{crate['name']} v{crate['version']}"
        if name not in linked or crate["source"] is None:
            continue
        folder = Path(crate["manifest_path"]).parent
        files = notices_in(folder)
        if not files:
            sys.exit(f"{name} has no licence file, so a package cannot carry its notice")
        if not is_permissive(crate["license"] or ""):
            sys.exit(f"{name} has the licence {crate['license']}, which is not known to be permissive")
        print(f"{name}: {crate['license']}")
        for path in files:
            text = path.read_text(encoding="utf-8", errors="replace").strip()
            users_of_text.setdefault(text, []).append(f"{name}: {path.relative_to(folder)}")
    for text, users in users_of_text.items():
        print("", "=" * 100, *users, "=" * 100, "", text, sep="\n")


if __name__ == "__main__":
    main()
