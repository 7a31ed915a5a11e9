"""Fetches Kafka's jars with Maven, once for each version of the POM."""

import fcntl
import hashlib
import shutil
import subprocess
import sys
from pathlib import Path

from tools.kafka.errors import BrokerError

POM = Path(__file__).resolve().with_name("pom.xml")
CACHE = POM.parents[2] / ".cache" / "kafka"
COPY_GOAL = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies"


def jar_folder(cache: Path = CACHE) -> Path:
    """Where the jars are kept. The folder exists only once it is complete."""
    return cache / f"jars-{hashlib.sha256(POM.read_bytes()).hexdigest()[:12]}"


def fetch_jars(cache: Path = CACHE) -> Path:
    folder = jar_folder(cache)
    if folder.is_dir():
        return folder
    cache.mkdir(parents=True, exist_ok=True)
    with (cache / "fetch.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        # Another process may have fetched them while we waited.
        if not folder.is_dir():
            partial = cache / "partial"
            shutil.rmtree(partial, ignore_errors=True)
            _run_maven(partial, cache / "maven.log")
            partial.rename(folder)
    return folder


def _run_maven(target: Path, log: Path) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise BrokerError("Maven is needed to fetch Kafka, and there is no `mvn` on the PATH")
    print("fetching Kafka's jars with Maven (first run only)", file=sys.stderr, flush=True)
    options = ["-DincludeScope=runtime", f"-DoutputDirectory={target}"]
    with log.open("w") as output:
        result = subprocess.run(
            [maven, "--batch-mode", "--file", str(POM), COPY_GOAL, *options],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    if result.returncode != 0:
        raise BrokerError(f"Maven could not fetch Kafka: see {log}")
