"""Saves each case of one dialect in a folder, in the layout that src/input.rs reads."""

import sys
import tomllib
from pathlib import Path

SWITCHES = {"placeholder": 0, "--strict": 1, "--compact": 2, "--crox-literals": 3, "--literal-text": 4}

dialect, corpus = sys.argv[1], Path(sys.argv[2])
corpus.mkdir(parents=True, exist_ok=True)
for path in (Path(__file__).parent / "../tests/cases").glob(f"{dialect}-*.toml"):
    for number, case in enumerate(tomllib.loads(path.read_text("utf-8"))["case"]):
        arguments = " ".join(case.get("args", []))
        switches = sum(1 << bit for word, bit in SWITCHES.items() if word in arguments)
        parts = [case["template"], case.get("data", "")]
        parts += [part for file in case.get("files", {}).items() for part in file]
        content = switches.to_bytes(2, "little") + b"\xff".join(part.encode() for part in parts)
        (corpus / f"{path.stem}-{number}").write_bytes(content)
