# Each target makes the virtual environment that it needs.
PYTHON ?= python3
DATA ?= ../shared/data
VENV ?= .venv
DEMO_VENV ?= .venv-demo
BIN = $(VENV)/bin

.PHONY: test lint demo bench reproduce clean

test: lint
	$(BIN)/python -m pytest -q -n auto

lint: $(VENV)/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

demo: $(DEMO_VENV)/.installed
	@PATH="$(abspath $(DEMO_VENV))/bin:$$PATH" sh docs/demo.sh build/demo

bench: $(VENV)/.peers
	$(BIN)/python -m tests.benchmarks "$(DATA)" $(ONLY)

reproduce: $(VENV)/.peers
	$(BIN)/python -m tests.benchmarks --reproduce "$(DATA)" $(ONLY)

clean:
	rm -rf $(VENV) $(DEMO_VENV) build dist

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@

$(VENV)/.peers: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[bench]"
	touch $@

$(DEMO_VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(DEMO_VENV)
	$(DEMO_VENV)/bin/python -m pip install --quiet --disable-pip-version-check --editable ".[wordfreq]"
	touch $@
