PYTHON ?= python3
PORT ?= 9092
BIN := .venv/bin
COMPILED := .venv-compiled/bin
PIP := -m pip install --quiet --disable-pip-version-check --constraint requirements.lock
# More workers than most machines have cores, since many tests wait on other processes.
PYTEST := pytest -n 4 --dist worksteal
SOURCES := $(shell find lib sdk services -type f -not -path '*/__pycache__/*' -not -path '*.egg-info/*')

.PHONY: demo test test-compiled check install-check bench chaos fuzz kafka generate baseline stored-venue lock clean

## Runs a fresh, open venue.
demo: .venv/.run
	@$(BIN)/wattle up --data .wattle --fresh

## Runs the tests on the pure Python build.
test: .venv/.dev
	$(BIN)/$(PYTEST) $(TESTS)

## Runs them on the compiled build, installed from a wheel.
test-compiled: .venv-compiled/.traded
	$(COMPILED)/$(PYTEST) $(TESTS)

check: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/buf lint proto
	$(BIN)/buf breaking proto --against proto/baseline.binpb
	$(BIN)/python -m tools.generate --check

## Installs the last commit from its git URL, on a machine with no C compiler, and trades.
install-check:
	CC=false tools/install_check.sh "git+file://$(CURDIR)" "pure Python" 14100

## Runs every benchmark on the compiled build. BENCH="engine round-trip" runs only those.
bench: .venv-compiled/.wheel
	$(COMPILED)/python $(PIP) "$$(echo dist/*.whl)[bench]"
	$(COMPILED)/python -m benchmarks $(BENCH)

## Kills and pauses a venue on Kafka 100 times, under load. CHAOS="--seed 2" passes options.
chaos: .venv/.run
	$(BIN)/python -m tools.chaos $(CHAOS)

## Fuzzes every parser, and the engine behind them. FUZZ="asx24 --scale 10" passes options.
fuzz: .venv/.dev
	$(BIN)/python $(PIP) --editable '.[fuzz]'
	$(BIN)/python -m tools.fuzz $(FUZZ)

## Runs a real one-node Kafka broker in the foreground.
kafka:
	@$(PYTHON) -m tools.kafka --port $(PORT)

generate: .venv/.dev
	$(BIN)/python -m tools.generate
	$(BIN)/python -m tools.oi_reference

## Makes today's protos the ones that `make check` holds later ones to.
baseline: .venv/.dev
	$(BIN)/buf build proto --exclude-source-info --output proto/baseline.binpb

## Stores a venue of today's formats, which the tests then open.
stored-venue: .venv/.dev
	$(BIN)/python -m tests.compatibility.store

## Moves every dependency to its newest version.
lock:
	$(PYTHON) -m venv --clear .venv-lock
	WATTLE_PURE=1 .venv-lock/bin/python -m pip install --quiet '.[dev,bench,fuzz]'
	.venv-lock/bin/python -m pip freeze --exclude wattle-exchange > requirements.lock
	rm -rf .venv-lock build

clean:
	rm -rf .venv .venv-compiled .cache build dist *.egg-info

.venv/.run: pyproject.toml setup.py requirements.lock
	@echo "Setting up .venv, which takes about a minute ..."
	@$(PYTHON) -m venv .venv
	@$(BIN)/python $(PIP) --editable .
	@touch $@

.venv/.dev: pyproject.toml setup.py requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python $(PIP) --editable '.[dev]'
	@touch .venv/.run $@

.venv-compiled/.wheel: pyproject.toml setup.py requirements.lock $(SOURCES)
	$(PYTHON) -m venv .venv-compiled
	rm -rf build dist
	$(COMPILED)/python -m pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir dist .
	$(COMPILED)/python $(PIP) --force-reinstall --no-deps dist/*.whl
	$(COMPILED)/python $(PIP) "$$(echo dist/*.whl)[test]"
	$(COMPILED)/wattle --version
	@touch $@

.venv-compiled/.traded: .venv-compiled/.wheel
	tools/install_check.sh "$(CURDIR)/$$(echo dist/*.whl)" compiled 14200
	@touch $@
