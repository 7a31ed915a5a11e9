import pytest

from tests.sdk.gateway import Gateway
from tests.sdk.toolchain import ADDRESS_SANITIZERS, Toolchain


@pytest.fixture(scope="session")
def toolchain(tmp_path_factory):
    return Toolchain(tmp_path_factory.mktemp("sdk"), ADDRESS_SANITIZERS)


@pytest.fixture
async def gateway():
    async with Gateway() as gateway:
        yield gateway
