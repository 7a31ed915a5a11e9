import pytest
import pytest_asyncio

from tests.console.support import with_console
from wattle_console import live


@pytest.fixture(scope="module", autouse=True)
def quick_frames():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(live, "FRAME_SECONDS", 0.03)
        yield


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def venue(tmp_path_factory):
    """Shared by a module, so each test keeps to books of its own."""
    folder = tmp_path_factory.mktemp("console")
    async with with_console(folder, console_names=("Wattle.Test",)) as running:
        yield running
