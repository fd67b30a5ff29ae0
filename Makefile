# Each target makes the virtual environment that it needs.
PYTHON ?= python3
DATA ?= ../shared/data
PYTHONS ?= python3.11 python3.12 python3.13
VENV ?= .venv
DEMO_VENV ?= .venv-demo
BIN = $(VENV)/bin

.PHONY: test lint demo bench reproduce reference pythons clean

test: lint
	$(BIN)/python -m pytest -q -n auto

lint: $(VENV)/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

demo: $(DEMO_VENV)/.installed
	@PATH="$(abspath $(DEMO_VENV))/bin:$$PATH" sh docs/demo.sh build/demo

bench: $(VENV)/.installed
	$(BIN)/python -m tests.benchmarks "$(DATA)" $(ONLY)

reproduce: $(VENV)/.installed
	$(BIN)/python -m tests.benchmarks --reproduce "$(DATA)" $(ONLY)

reference: $(VENV)/.installed
	$(BIN)/python docs/reference.py

# Replays the stored runs, and checks the laws that bear on it, on each supported Python.
pythons:
	set -e; for python in $(PYTHONS); do \
	    venv=.venv-$$($$python -c 'import sys; print("%d.%d" % sys.version_info[:2])'); \
	    $$python -m venv $$venv; \
	    $$venv/bin/python -m pip install --quiet --disable-pip-version-check -e . pytest hypothesis; \
	    $$venv/bin/python -m pytest -q tests/test_stored_runs.py properties/test_determinism_law.py; \
	done

clean:
	rm -rf .venv .venv-* build dist

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@

$(DEMO_VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(DEMO_VENV)
	$(DEMO_VENV)/bin/python -m pip install --quiet --disable-pip-version-check --editable ".[wordfreq]"
	touch $@
