PYTHON ?= python3
BIN := .venv/bin
# Node and npm come from their Python wheel, so nothing but Python is needed.
NPM := PATH="$(CURDIR)/$(BIN):$$PATH" npm

.PHONY: site serve test lint bench browsers

site: .venv/.installed
	$(BIN)/rulebook build $(ARGS)

serve: .venv/.installed
	$(BIN)/rulebook serve $(ARGS)

test: browsers
	$(BIN)/pytest $(ARGS)

bench: browsers
	$(BIN)/python -m benchmarks $(ARGS)

lint: .venv/.installed-dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(NPM) exec --no -- eslint .
	$(NPM) exec --no -- tsc

browsers: .venv/.installed-dev
	$(BIN)/python -m tests.support.browsers

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --editable '.[dev]'
	touch $@ .venv/.installed

# The build's own packages are installed too, for their type declarations.
node_modules/.installed: package-lock.json generator/bundle/npm/package-lock.json | .venv/.installed-dev
	$(NPM) ci --ignore-scripts
	$(NPM) ci --ignore-scripts --prefix generator/bundle/npm
	touch $@
