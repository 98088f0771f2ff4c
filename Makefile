PYTHON ?= python3
BIN := .venv/bin
# These alone must reach every branch of the code that judges. Tracing would slow the rest.
TRACED := tests/deciding tests/engine tests/rules tests/rulekit
PAGE := dist/mtbflint.html
# Folders are listed too, so that deleting a file also makes the page out of date.
PAGE_SOURCES := $(wildcard web/*.py web/tsconfig.json) $(shell find mtbflint rules schemas samples \
	web/build web/backend web/src web/standins -name __pycache__ -prune -o -print)
# Without Node there is no page, and its tests are skipped.
NODE := $(shell command -v npm)

.PHONY: demo page test lint lint-page docs languages picture sheets bench mutants scenarios

demo: .venv/.installed
	$(BIN)/mtbflint check samples/ups-tender

page: $(PAGE)

$(PAGE): $(PAGE_SOURCES) web/node_modules/.installed web/.cache/packages/.installed
	$(BIN)/python -B -m web.build

test: .venv/.installed-dev $(if $(NODE),$(PAGE))
	$(BIN)/pytest -n auto $(TRACED) --cov
	$(BIN)/pytest -n auto --dist loadgroup $(TRACED:%=--ignore=%)

lint: .venv/.installed-dev lint-page
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

lint-page: web/node_modules/.installed
	cd web && node_modules/.bin/biome ci --error-on-warnings
	cd web && node_modules/.bin/tsc

# docs/rules.md, keys.md and api.md follow from the rules, the schemas and the docstrings.
docs: .venv/.installed
	$(BIN)/python -m tools.reference_pages

# Puts new messages into mtbflint/catalogues/*.po, and compiles those. ONLY=de does one language.
languages: .venv/.installed-dev
	$(BIN)/python -m tools.languages $(ONLY)

# Rewrites the findings in tests/rules/scenarios. Check the diff against each rule's manual.
scenarios: .venv/.installed-dev
	PYTHONPATH=.:tests $(BIN)/python tests/rules/scenario_files.py

# Redraws the invented data sheets in samples/inbox.
sheets: .venv/.installed-dev
	$(BIN)/python -m tools.sample_sheets

# Needs Chromium on PATH.
picture: .venv/.installed-dev $(PAGE)
	$(BIN)/python -m tools.first_page_picture
	$(BIN)/python -m tools.page_picture

bench: .venv/.installed-dev $(PAGE)
	$(BIN)/pip install --quiet --editable ".[bench]"
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.commits
	$(BIN)/python -m benchmarks.records
	$(BIN)/python -m benchmarks.sheets
	$(BIN)/python -m benchmarks.leaders
	$(BIN)/python -m benchmarks.requirements
	$(BIN)/python -m benchmarks.break_even
	$(BIN)/python -m benchmarks.shapes
	$(BIN)/python -m benchmarks.page

# make mutants SIZE=50 SEED=7 TARGETS=rules/lag.py
mutants: .venv/.installed-dev
	$(BIN)/pip install --quiet --editable ".[mutants]"
	$(BIN)/python -m tools.mutants $(SIZE:%=--size %) $(SEED:%=--seed %) $(TARGETS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@ .venv/.installed

web/node_modules/.installed: web/package.json web/package-lock.json
	$(if $(NODE),,$(error The page is built with Node.js 20 or later and npm. Install them))
	cd web && npm ci --silent
	touch $@

web/.cache/packages/.installed: web/requirements.txt | $(BIN)/python
	rm -rf $(@D)
	$(BIN)/pip install --quiet --no-deps --no-compile --target $(@D) --requirement $<
	touch $@
