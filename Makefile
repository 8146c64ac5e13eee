PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo serve test lint wheel-test docs

demo: .venv/.installed
	@$(BIN)/normativ explain air/boiler-house
	@echo
	@$(BIN)/normativ run air/boiler-house

serve: .venv/.installed
	@$(BIN)/normativ serve

test: .venv/.installed-dev
	$(BIN)/python tests/web/chromium.py
	$(BIN)/python -m pytest -q -n auto --maxprocesses 4 --dist loadfile

lint: .venv/.installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel-test: .venv/.installed-dev
	$(BIN)/python .ci/wheel_test.py

# A page for each method, made from its rules. A test fails while a page is out of date.
docs: .venv/.installed
	mkdir -p docs/methods
	for method in $$(sed -n 's/^method: //p' $$(find formulas -name '*.yaml') | sort -u); do \
		$(BIN)/normativ show $$method --markdown --lang en > docs/methods/$$method.md || exit 1; \
	done

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	@$(BIN)/python -m compileall -q engine
	@touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	@$(BIN)/python -m compileall -q engine
	@touch $@
