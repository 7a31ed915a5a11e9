"""`wattle oi-sdk`, and what it makes."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.sdk.toolchain import C, require
from wattle import sdk
from wattle.protocols.oi import api

HEADER = (sdk.source_folder() / "include" / "omniapi.h").read_text()
SWAPS = {"swapint16", "swapint32", "swapint64", "swapint64_t", "swaporderid"}


def output_of(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def test_the_command_builds_a_library_that_exports_only_the_api(tmp_path):
    require(C)
    folder = tmp_path / "a new folder"
    library = folder / "lib" / "libomniapi.so"
    assert str(library) in output_of(Path(sys.executable).with_name("wattle"), "oi-sdk", folder)
    assert {"omniapi.h", "omex_asx.h"} <= {path.name for path in (folder / "include").iterdir()}
    assert list(library.parent.iterdir()) == [library]

    calls = set(re.findall(r"\b(omniapi_\w+)\(", HEADER))
    assert len(calls) == 18
    assert set(re.findall(r" [A-Z] (\w+)", output_of("nm", "-D", "--defined-only", library))) == (
        calls | SWAPS
    )
    needed = re.findall(r"NEEDED.*\[lib(\w+)", output_of("readelf", "-d", library))
    assert set(needed) - {"pthread"} == {"c", "z"}


@pytest.mark.parametrize(
    ("compiler", "complaint"),
    [
        ("no-such-cc", "there is no C compiler 'no-such-cc'"),
        ("false", "false could not build libomniapi.so: exit status 1"),
        ("'cc", "CC is not a command"),
    ],
)
def test_a_useless_compiler_gets_one_line(tmp_path, monkeypatch, compiler, complaint):
    monkeypatch.setenv("CC", compiler)
    with pytest.raises(sdk.BuildError, match=complaint):
        sdk.build(tmp_path)


def test_a_missing_zlib_names_its_package(tmp_path, monkeypatch):
    compiler = tmp_path / "cc"
    compiler.write_text("echo 'frame.c:4:10: fatal error: zlib.h: No such file' >&2; exit 1")
    monkeypatch.setenv("CC", f"sh {compiler}")
    with pytest.raises(sdk.BuildError, match="install zlib1g-dev or zlib-devel"):
        sdk.build(tmp_path)


def test_a_file_in_the_folders_place(tmp_path, monkeypatch):
    monkeypatch.setenv("CC", "true")
    (tmp_path / "file").touch()
    with pytest.raises(sdk.BuildError, match="Not a directory"):
        sdk.build(tmp_path / "file")


def test_the_header_and_the_python_api_agree():
    defined = {name: int(n) for name, n in re.findall(r"#define (\w+) +\(?(-?\d+)\)?\n", HEADER)}
    enums = {
        "OMNIAPI_": api.Status,
        "OMNI_EVTTYP_": api.EventType,
        "OMNI_INFTYP_": api.Info,
        "OMNIAPI_OPT_": api.Option,
        "OMNIAPI_OPVAL_": api.OptionValue,
        "OMNI_DU_": api.DataLoss,
        "OMNI_INFOBJ_": api.InformationType,
    }
    sizes = ["MAX_REQUEST_SIZE", "MAX_RESPONSE_SIZE", "USER_NAME_LENGTH", "USER_PASSWORD_LENGTH"]
    only_in_c = ("LOGIN_", "READEV_OPTMSK_", "OMNIAPI_BDXBUFFER_", "OMNI_BW")
    assert {name: n for name, n in defined.items() if not name.startswith(only_in_c)} == {
        **{prefix + each.name: each.value for prefix, enum in enums.items() for each in enum},
        **{name: getattr(api, name) for name in sizes},
    }
