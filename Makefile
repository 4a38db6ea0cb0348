PYTHON := .venv/bin/python
BENCHMARKS := peers real_jobs without_numba hard sizes stages beyond cluster distributed papers auto accuracy held_out surveys verdict intervals window several simulation zones planning covariates lines barriers error_map error_speed dialog cliffs terrain volumes records

.PHONY: demo test check newest current oldest testing windows windows-quick package benchmark pictures

demo:
	@scripts/setup.sh run
	$(PYTHON) -m scripts.demo

test: check
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -c test/pytest.ini -n 2 --dist worksteal -m "$(MARKS)" test

# mypy and import-linter need the checkout under the plugin's package name.
check:
	@scripts/setup.sh test
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	@mkdir -p build/.typing && ln -sfn ../.. build/.typing/fast_kriging
	cd build/.typing && ../../$(PYTHON) -m mypy --config-file ../../pyproject.toml -p fast_kriging
	cd build/.typing && PYTHONPATH=. ../../.venv/bin/lint-imports --no-cache --no-logo ../../pyproject.toml
	$(PYTHON) -m mypy -p scripts -p benchmarks -p examples

# The core's tests, on the newest numpy, SciPy and numba.
newest:
	@scripts/setup.sh test
	$(PYTHON) -m venv --clear build/newest
	build/newest/bin/pip install --quiet numpy scipy numba pyproj matplotlib pytest pytest-xdist hypothesis nvidia-cuda-nvrtc-cu12
	build/newest/bin/pip list | grep -iE '^(numpy|scipy|numba) '
	OPENBLAS_NUM_THREADS=1 build/newest/bin/python -m pytest -c test/pytest.ini -n 2 --dist worksteal test/core

# What users have: conda-forge's QGIS 3.44, the old numpy and SciPy of QGIS for macOS, Debian's testing suite, and
# Windows' Python under Wine.
current oldest testing windows:
	scripts/other_stacks.sh $@

# The part of that which CI runs: the docstrings' examples, and jobs whose indices pass 32 bits.
windows-quick:
	scripts/other_stacks.sh windows test/core/test_docstrings.py test/core/test_large_indices.py

# For the plugin repository, add EMAIL=... TRACKER=... REPOSITORY=... HOMEPAGE=...
package:
	@scripts/setup.sh package
	$(PYTHON) -m scripts.package

# The manual's screenshots, and the bundled models.
pictures:
	@scripts/setup.sh test
	$(PYTHON) -m scripts.screenshots
	$(PYTHON) -m scripts.models

benchmark:
	@scripts/setup.sh benchmark
	$(PYTHON) -c "from benchmarks.harness import warm_qgis; warm_qgis()"
	@for name in $(BENCHMARKS); do echo; echo "== $$name"; $(PYTHON) -m benchmarks.$$name || exit 1; done
