PYTHON ?= python3
PORT ?= 8000
# More than two cores need, since the browser and service tests spend part of their time waiting.
JOBS ?= 3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check $(PIP_FLAGS)
# The tests of locks, plain SQL and restoring, which is where the two databases differ most.
ON_BOTH := $(wildcard tests/*/test_races.py) tests/backups/test_released.py tests/jobs/test_protocol.py \
	$(addprefix tests/exams/test_,corrections.py crowds.py grading.py jobs.py room.py saving.py starting.py submitting.py) \
	$(addprefix tests/site/test_,editing.py names.py once.py saving.py sessions.py) \
	$(addprefix tests/reports/test_,exports.py gradebook.py personal.py) \
	tests/outages/test_holding.py tests/outages/test_late_answers.py tests/supervision/test_devices.py \
	tests/status/test_page.py::test_postgresql_that_is_short_of_connections_is_pointed_out

# The tests start many processes, and each would compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-sqlite test-on-both test-postgres lint check lock

demo: .venv/run.stamp
	OMII_DATA_DIR="$${OMII_DATA_DIR:-omii-data/demo}" $(BIN)/omii demo --port $(PORT)

test: test-sqlite test-on-both

test-sqlite: .venv/dev.stamp
	$(BIN)/pytest -q -n $(JOBS) --dist loadgroup --no-loadscope-reorder

test-on-both: .venv/dev.stamp
	$(BIN)/python -m tests.on_postgres -q $(ON_BOTH)

test-postgres: .venv/dev.stamp
	$(BIN)/python -m tests.on_postgres -q -n $(JOBS) --dist loadgroup --no-loadscope-reorder

lint: .venv/dev.stamp
	$(BIN)/ruff format --check .
	$(BIN)/ruff check .
	OMII_DATA_DIR=.mypy_cache/data $(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	OMII_DATA_DIR=.mypy_cache/data DATABASE_URL= $(BIN)/omii makemigrations --check --dry-run

check: lint test

# Needs uv.
lock:
	uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate --extra dev pyproject.toml -o requirements-dev.txt
	uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate -c requirements-dev.txt --extra scan pyproject.toml -o requirements.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("OMII needs Python 3.11 or newer; try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/run.stamp: requirements.txt pyproject.toml | $(BIN)/python
	$(PIP) -r requirements.txt
	$(PIP) --no-deps -e .
	@touch $@

.venv/dev.stamp: requirements-dev.txt .venv/run.stamp
	$(PIP) -r requirements-dev.txt
	@touch $@
