"""Writes all generated source. With --check, reports stale files instead."""

import subprocess
import sys
import tempfile
from pathlib import Path

from google.protobuf.descriptor_pb2 import FileDescriptorSet

from tools.generate import conversions, layouts, records
from tools.generate.schema import Schema

ROOT = Path(__file__).parents[2]
RECORDS = ROOT / "lib/wattle/v1"
LAYOUTS = ROOT / "lib/wattle/protocols/direct"
PACKAGE_DOC = '"""Generated from proto/wattle/v1 by `make generate`. Do not edit."""\n'
PLUGINS = Path(sys.executable).parent


def protoc(*arguments: str) -> None:
    plugins = [f"--plugin={PLUGINS / name}" for name in ("protoc-gen-mypy", "protoc-gen-mypy_grpc")]
    command = [sys.executable, "-m", "grpc_tools.protoc", "-I.", *plugins, *arguments]
    subprocess.run(command, cwd=ROOT / "proto", check=True)


def generate(scratch: Path) -> dict[str, str]:
    """The text of every file that follows from the protos, by name."""
    protos = sorted(f"wattle/v1/{path.name}" for path in (ROOT / "proto/wattle/v1").glob("*.proto"))
    services = [name for name in protos if "\nservice " in (ROOT / "proto" / name).read_text()]
    descriptors = scratch / "descriptors"
    protoc(
        f"--python_out={scratch}",
        f"--mypy_out=quiet:{scratch}",
        f"--descriptor_set_out={descriptors}",
        "--include_source_info",
        *protos,
    )
    if services:
        protoc(f"--grpc_python_out={scratch}", f"--mypy_grpc_out=quiet:{scratch}", *services)
    files = {path.name: path.read_text() for path in (scratch / "wattle/v1").iterdir()}

    stored = FileDescriptorSet.FromString(descriptors.read_bytes()).file
    schema = Schema([file for file in stored if file.name not in services])
    for file in schema.files.values():
        stem = Path(file.name).stem
        files[f"{stem}.py"] = "\n".join(records.module(schema, file)) + "\n"
        files[f"{stem}_convert.py"] = "\n".join(conversions.module(schema, file)) + "\n"
    return files | {"__init__.py": PACKAGE_DOC}


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        wanted = {RECORDS / name: text for name, text in generate(Path(scratch)).items()}
    wanted |= {LAYOUTS / name: text for name, text in layouts.files().items()}
    present = {path: path.read_text() for each in (RECORDS, LAYOUTS) for path in each.glob("*.py*")}
    stale = sorted(path for path in wanted | present if wanted.get(path) != present.get(path))
    if stale and "--check" in sys.argv:
        names = ", ".join(str(path.relative_to(ROOT)) for path in stale)
        print(f"run `make generate`: out of date are {names}", file=sys.stderr)
        return 1
    for path in stale:
        if path in wanted:
            path.write_text(wanted[path])
        else:
            path.unlink()
    return 0


sys.exit(main())
