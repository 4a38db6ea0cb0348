#!/usr/bin/env bash
# Runs the tests on what users have, from conda-forge and PyPI. It needs micromamba, and keeps each stack in build/.
# Usage: scripts/other_stacks.sh current|oldest|windows [pytest's arguments]
set -euo pipefail
cd "$(dirname "$0")/.."
stack=${1:-} && shift || true
prefix=$PWD/build/$stack
pytest=(-m pytest -c test/pytest.ini)
export OPENBLAS_NUM_THREADS=1
command -v micromamba >/dev/null || { echo "This needs micromamba on the path." >&2; exit 2; }
create() { [ -d "$prefix/conda-meta" ] || micromamba create -y -q -p "$prefix" -c conda-forge "$@"; }

case "$stack" in
    current)  # numba goes into a virtual environment, so that the tests of installing find a QGIS without it
        create "qgis=3.44" scipy pyproj matplotlib-base pip
        [ -d "$prefix/venv" ] || "$prefix/bin/python" -m venv --system-site-packages "$prefix/venv"
        numpy=$("$prefix/bin/python" -c 'import numpy; print(numpy.__version__)')
        "$prefix/venv/bin/pip" install --quiet "numpy==$numpy" numba pytest pytest-xdist hypothesis bandit distributed \
            nvidia-cuda-nvrtc-cu12
        micromamba run -p "$prefix" "$prefix/venv/bin/python" "${pytest[@]}" -n 2 --dist worksteal "${@:-test}" ;;
    oldest)  # those of QGIS 3.40 for macOS, which has no numba that serves, and of Ubuntu 22.04
        pytest+=(--ignore test/core/test_gpu.py)
        create python=3.9 pip
        python=$prefix/bin/python
        "$python" -m pip install --quiet numpy==1.20.1 "scipy==1.5.*" "pyproj<3.3" "matplotlib<3.6" pytest pytest-xdist hypothesis
        "$python" -m pip uninstall --quiet --yes numba
        "$python" "${pytest[@]}" -n 2 --dist worksteal "${@:-test/core}"
        "$python" -m pip install --quiet numpy==1.21.5 scipy==1.8.0 "numba==0.56.*"
        "$python" "${pytest[@]}" -n 2 --dist worksteal "${@:-test/core}" ;;
    windows)  # Python for Windows under Wine, with the numpy of QGIS 3.40 and 3.44 there
        pytest+=(--ignore test/core/test_gpu.py)
        create --platform win-64 python=3.12 pip
        python3 -m pip install --quiet --upgrade --platform win_amd64 --python-version 3.12 --only-binary=:all: \
            --target "$prefix/Lib/site-packages" numpy==1.26.4 "scipy==1.13.*" numba pyproj matplotlib pytest hypothesis colorama
        rm -f "$prefix/DLLs/_wmi.pyd"  # Wine 8 cannot run it, and Python does without
        export WINEPREFIX=$prefix/wine WINEDEBUG=-all WINEPATH=$prefix/Library/bin
        export WINEDLLOVERRIDES="ucrtbase=n,b;winedbg.exe=d"  # Wine's own C library lacks complex functions
        true | wine "$prefix/python.exe" "${pytest[@]}" "${@:-test/core}" 2>&1 | cat ;;  # it starts only on pipes
    *) echo "Usage: $0 current|oldest|windows" >&2; exit 2 ;;
esac
