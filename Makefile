# Each target makes the virtual environment that it needs.
PYTHON ?= python3
DATA ?= ../shared/data
PYTHONS ?= python3.11 python3.12 python3.13
VENV ?= .venv
DEMO_VENV ?= .venv-demo
BIN = $(VENV)/bin
DECLARATIONS = $(shell find morphfn -name "*.pxd")
COMPILED = .hatch_build.py $(DECLARATIONS) $(DECLARATIONS:.pxd=.py)

# Nothing is byte-compiled on installing, so let Python keep what it compiles on first use.
unexport PYTHONDONTWRITEBYTECODE

# $(call environment,FOLDER,PYTHON,PACKAGES). uv takes seconds where pip takes minutes, but it does
# not read pip's settings, so pip is there for where uv cannot reach an index.
PIP = -m pip install --quiet --disable-pip-version-check --no-compile
environment = $(2) -m venv $(1) && { \
    { $(1)/bin/python $(PIP) uv && $(1)/bin/python -m uv pip install --quiet --python $(1) $(3); } \
    || $(1)/bin/python $(PIP) $(3); }

.PHONY: test install lint demo docs bench reproduce wheel pythons clean

# The workers fill every core, so the numerical libraries get no threads of their own.
test: install lint
	OMP_NUM_THREADS=1 $(BIN)/python -m pytest -q -n auto --dist worksteal

install: $(VENV)/.compiled

lint: $(VENV)/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

demo: $(DEMO_VENV)/.installed
	@PATH="$(abspath $(DEMO_VENV))/bin:$$PATH" sh docs/demo.sh build/demo

bench: install
	$(BIN)/python -m tests.benchmarks "$(DATA)" $(ONLY)

reproduce: install
	$(BIN)/python -m tests.benchmarks --reproduce "$(DATA)" $(ONLY)

# A warning, such as a broken link, fails the build.
docs: install
	$(BIN)/sphinx-build --quiet --fresh-env --fail-on-warning --keep-going docs build/site
	@echo "Open build/site/index.html"

# Tries the wheel as a user gets it, built from the source archive. The dev extra holds some
# packages back, and could hide a fault.
wheel: $(VENV)/.installed
	rm -rf .venv-wheel build/wheel
	$(BIN)/python -m uv build --quiet --out-dir build/wheel \
	    || $(BIN)/python -m pip wheel --quiet --no-deps --wheel-dir build/wheel .
	$(call environment,.venv-wheel,$(PYTHON),"$$(echo build/wheel/*.whl)[all]")
	PATH="$(abspath .venv-wheel)/bin:$$PATH" bash .ci/try-installed

# Replays the stored runs, and checks the laws that bear on it, on each supported Python.
pythons:
	set -e; for python in $(PYTHONS); do \
	    venv=.venv-$$($$python -c 'import sys; print("%d.%d" % sys.version_info[:2])'); \
	    $(call environment,$$venv,$$python,--editable . pytest hypothesis); \
	    $$venv/bin/python -m pytest -q tests/test_stored_runs.py properties/test_determinism_law.py; \
	done

clean:
	rm -rf .venv .venv-* build dist
	find morphfn \( -name "*.so" -o -name "*.pyd" \) -delete

$(VENV)/.installed: pyproject.toml
	@echo "Installing into $(VENV)" >&2
	@$(call environment,$(VENV),$(PYTHON),--editable ".[dev]")
	@touch $@

# An extension hides its source, so it must follow every edit. Only what changed is compiled.
$(VENV)/.compiled: $(VENV)/.installed $(COMPILED)
	@touch $@.new
	$(BIN)/python .hatch_build.py
	@mv $@.new $@

$(DEMO_VENV)/.installed: pyproject.toml $(COMPILED)
	@echo "Installing into $(DEMO_VENV)" >&2
	@$(call environment,$(DEMO_VENV),$(PYTHON),--editable ".[wordfreq]")
	@touch $@
