PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
# The release that the benchmark compares with.
RELEASE := 792e53bbaf817f08db244918bc34695142636afa

.PHONY: demo test lint docs site bench

demo: .venv/.runtime
	$(BIN)/radiolaw decide bandwidth-cap policies/examples/bandwidth-cap.yaml

test: .venv/.dev
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist worksteal

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python .ci/lint-scripts.py

docs: .venv/.dev
	$(BIN)/python -m radiolaw.site

# The browser opens a moment after the server has started. Ctrl-C stops it.
site: .venv/.docs
	$(BIN)/radiolaw docs -o build/site
	(sleep 1; $(BIN)/python -m webbrowser -t http://127.0.0.1:$(PORT)/) &
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory build/site $(PORT)

bench: .venv/.bench build/release/.$(RELEASE)
	$(BIN)/python -m compileall -q evaluator
	$(BIN)/python tests/bench/run.py $(SECTIONS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e .
	$(BIN)/python -m compileall -q evaluator
	touch $@

.venv/.docs: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e '.[docs]'
	touch $@

.venv/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e '.[dev]'
	$(BIN)/python -m compileall -q evaluator
	touch $@

.venv/.bench: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet 'pip>=25.1'
	$(BIN)/python -m pip install --quiet -e '.[serve]' --group bench
	touch $@

# The release gets the same interpreter, and the same versions of the libraries that both use.
build/release/.$(RELEASE): | .venv/.bench
	@git cat-file -e $(RELEASE) 2>/dev/null || { \
	  echo "The benchmark needs the release, commit $(RELEASE), which is not in this copy."; \
	  echo "Use a git clone with its whole history; in a shallow one, run: git fetch --unshallow"; \
	  exit 1; } >&2
	rm -rf $(@D)
	mkdir -p $(@D)
	git archive $(RELEASE) | tar -x -C $(@D)
	$(BIN)/python -m pip freeze --exclude-editable >$(@D)/constraints.txt
	$(BIN)/python -m venv $(@D)/.venv
	$(@D)/$(BIN)/python -m pip install --quiet -c $(@D)/constraints.txt -e '$(@D)[serve]'
	$(@D)/$(BIN)/python -m compileall -q $(@D)/evaluator
	touch $@
