"""Runs protoc, then writes the record classes. With --check, reports stale files instead."""

import subprocess
import sys
import tempfile
from pathlib import Path

from google.protobuf.descriptor_pb2 import FileDescriptorSet

from tools.generate import conversions, records
from tools.generate.schema import Schema

ROOT = Path(__file__).parents[2]
TARGET = ROOT / "lib/wattle/v1"
PACKAGE_DOC = '"""Generated from proto/wattle/v1 by `make generate`. Do not edit."""\n'
PLUGINS = Path(sys.executable).parent


def protoc(*arguments: str) -> None:
    plugins = [f"--plugin={PLUGINS / name}" for name in ("protoc-gen-mypy", "protoc-gen-mypy_grpc")]
    command = [sys.executable, "-m", "grpc_tools.protoc", "-I.", *plugins, *arguments]
    subprocess.run(command, cwd=ROOT / "proto", check=True)


def generate(scratch: Path) -> dict[str, str]:
    """The text of every generated file, by name."""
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
        wanted = generate(Path(scratch))
    present = {path.name: path.read_text() for path in TARGET.glob("*.py*")}
    stale = sorted(name for name in wanted | present if wanted.get(name) != present.get(name))
    if stale and "--check" in sys.argv:
        print(f"run `make generate`: out of date are {', '.join(stale)}", file=sys.stderr)
        return 1
    for name in stale:
        if name in wanted:
            (TARGET / name).write_text(wanted[name])
        else:
            (TARGET / name).unlink()
    return 0


sys.exit(main())
