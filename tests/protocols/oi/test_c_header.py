"""What C and C++ compilers make of the header, against the Python tables."""

import shutil
import subprocess

import pytest

from wattle.protocols.oi import c_header
from wattle.protocols.oi.orders import HvAlterTrans, OrderVar
from wattle.protocols.oi.registry import STRUCTURES
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import Party

STRICT = ["-Wall", "-Wextra", "-Werror", "-pedantic-errors"]

PROGRAM = """
#include <stddef.h>
#include <stdio.h>
#include <string.h>
{before}
#include "omex_asx.h"
#include "omex_asx.h"

int main(void) {{
{body}
return 0;
}}
"""


@pytest.fixture(params=["gcc -xc -std=c99", "gcc -xc -std=c11", "g++ -xc++ -std=c++11"])
def run(request, tmp_path):
    """Compiles and runs the body of a `main`, and returns what it printed."""
    compiler = request.param.split()
    if not shutil.which(compiler[0]):
        pytest.skip(f"{compiler[0]} is not installed")

    def compile_and_run(body, before="", header=None):
        (tmp_path / "omex_asx.h").write_text(header or c_header.render())
        (tmp_path / "main.c").write_text(PROGRAM.format(before=before, body=body))
        subprocess.run([*compiler, *STRICT, "main.c", "-o", "main"], cwd=tmp_path, check=True)
        return subprocess.run([tmp_path / "main"], check=True, capture_output=True).stdout

    return compile_and_run


def evaluated(run, expressions, **options):
    body = "\n".join(f'printf("%lld\\n", (long long)({each}));' for each in expressions)
    return dict(zip(expressions, map(int, run(body, **options).split()), strict=True))


def test_every_size_and_offset(run):
    expected = {}
    for layout in (cls.LAYOUT for cls in STRUCTURES):
        expected |= {f"sizeof({name})": layout.size for name in (layout.name, *layout.aliases)}
        for field in (field for field in layout.fields.values() if field.size):
            expected[f"offsetof({layout.name}, {field.name})"] = field.offset
            expected[f"sizeof((({layout.name} *)0)->{field.name})"] = field.size
    assert evaluated(run, expected) == expected


def test_constants_and_that_packing_ends_with_the_header(run):
    expected = {
        "ASX_NAMED_BASIC_ORDER": 34810,
        "ASX_FACILITY_EPA": 10,
        "ASX_EXCH_ORDER_TYPE_SWEEP": 2048,
        "ASX_TREND_NONE": ord(" "),
        "ASX_NO_PRICE": -(2**31),
        "MP_MATCH_SST_IMBALANCE": -420247,
        "WATTLE_REJECT_BOOK_FULL": -990001,
        "sizeof(struct later)": 8,
    }
    before = '#include "omex_asx.h"\nstruct later { char letter; int32_t number; };'
    assert evaluated(run, expected, before=before) == expected


def test_python_reads_what_c_writes_after_another_header_has_defined_quad_word(run):
    before = "#define WATTLE_QUAD_WORD\ntypedef struct { char quad_word[8]; } quad_word;"
    body = """
        hv_alter_trans_t amend;
        uint64_t number = 0x0102030405060708;
        memset(&amend, 0, sizeof amend);
        amend.transaction_type.central_module_c = 'M';
        amend.transaction_type.server_type_c = 'O';
        amend.transaction_type.transaction_number_n = 33;
        amend.series.commodity_n = 65000;
        amend.order_var.premium_i = -5;
        memcpy(&amend.order_number_u, &number, sizeof number);
        memcpy(amend.give_up_member.ex_customer_s, "1    ", 5);
        fwrite(&amend, sizeof amend, 1, stdout);
    """
    assert HvAlterTrans.decode(run(body, before)) == HvAlterTrans(
        series=Series(commodity_n=65000),
        order_number_u=0x0102030405060708,
        order_var=OrderVar(premium_i=-5),
        give_up_member=Party("", "1"),
    )


def test_a_compiler_that_does_not_pack_is_stopped(run, capfd):
    with pytest.raises(subprocess.CalledProcessError):
        run("", header=c_header.render().replace("#pragma pack(push, 1)", "#pragma pack(push, 8)"))
    assert "basic_order_t_is_packed" in capfd.readouterr().err
