from base64 import b64decode

import pytest

from tests.deploy.cluster import MANIFESTS, OVERLAYS, Cluster, documents, output_of, render
from tests.deploy.strimzi import operated


@pytest.fixture(scope="session")
def staging_secrets():
    return documents(output_of(MANIFESTS / "staging" / "secrets.sh"))


@pytest.fixture(scope="session")
def development():
    return Cluster(render("development"))


@pytest.fixture(scope="session")
def staging(staging_secrets):
    any_authority = b64decode(Cluster(staging_secrets).find("Secret", "tls")["data"]["ca.crt"])
    from_strimzi = operated(render("staging"), any_authority, b"password")
    return Cluster([*render("staging"), *staging_secrets, *from_strimzi])


@pytest.fixture(params=OVERLAYS)
def cluster(request):
    """Each overlay, with whatever is made for it at deployment."""
    return request.getfixturevalue(request.param)
