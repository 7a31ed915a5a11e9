"""Every rendered resource fits its schema, with no unknown field."""

from copy import deepcopy

import jsonschema
import kubernetes_validate
import pytest

from tests.deploy.cluster import OVERLAYS, Cluster, render
from tests.deploy.strimzi import schema_of

OLDEST, NEWEST = "1.31", "1.37"


def is_strimzi(resource):
    return resource["apiVersion"].startswith("kafka.strimzi.io/")


@pytest.mark.parametrize("version", [OLDEST, NEWEST])
@pytest.mark.parametrize("overlay", OVERLAYS)
def test_kubernetes_resources(overlay, version):
    for resource in render(overlay):
        if not is_strimzi(resource):
            assert kubernetes_validate.validate(resource, version, strict=True) == version


def test_a_misspelt_kubernetes_field_would_be_found():
    deployment = deepcopy(Cluster(render("base")).find("Deployment", "admin"))
    deployment["spec"]["template"]["spec"]["containers"][0]["readynessProbe"] = {}
    with pytest.raises(kubernetes_validate.ValidationError, match="readynessProbe"):
        kubernetes_validate.validate(deployment, NEWEST, strict=True)


def test_strimzi_resources(tmp_path):
    resources = [each for overlay in OVERLAYS for each in render(overlay) if is_strimzi(each)]
    assert [each["kind"] for each in resources] == ["Kafka", "KafkaNodePool", "KafkaUser"]
    for resource in resources:
        validator = jsonschema.Draft4Validator(schema_of(resource, tmp_path))
        validator.validate(resource)
        assert not validator.is_valid(resource | {"spec": resource["spec"] | {"misspelt": 1}})


def test_the_staging_secrets(staging_secrets):
    for secret in staging_secrets:
        assert kubernetes_validate.validate(secret, NEWEST, strict=True) == NEWEST
