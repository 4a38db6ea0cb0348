#!/usr/bin/env bash
# Runs the tests on what users have, from conda-forge, Debian and PyPI. It keeps each stack in build/.
# Usage: scripts/other_stacks.sh current|oldest|windows|testing [pytest's arguments]
set -euo pipefail
cd "$(dirname "$0")/.."
stack=${1:-} && shift || true
prefix=${STACKS:-$PWD/build}/$stack
pytest=(-m pytest -c test/pytest.ini)
tools=(numba pytest pytest-xdist hypothesis bandit detect-secrets distributed nvidia-cuda-nvrtc-cu12 laspy lazrs openpyxl)
export OPENBLAS_NUM_THREADS=1
create() {
    command -v micromamba >/dev/null || { echo "This needs micromamba on the path." >&2; exit 2; }
    [ -d "$prefix/conda-meta" ] || micromamba create -y -q -p "$prefix" -c conda-forge "$@"
}

case "$stack" in
    current)  # numba goes into a virtual environment, so that the tests of installing find a QGIS without it
        create "qgis=3.44" scipy pyproj matplotlib-base pip
        [ -d "$prefix/venv" ] || "$prefix/bin/python" -m venv --system-site-packages "$prefix/venv"
        numpy=$("$prefix/bin/python" -c 'import numpy; print(numpy.__version__)')
        "$prefix/venv/bin/pip" install --quiet "numpy==$numpy" "${tools[@]}"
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
        scripts/setup.sh windows
        pytest+=(--ignore test/core/test_gpu.py)
        create --platform win-64 python=3.12 pip
        [ -d "$prefix/Lib/site-packages/numba" ] || .venv/bin/pip install --quiet --disable-pip-version-check \
            --upgrade --platform win_amd64 --python-version 3.12 --only-binary=:all: --no-compile --no-warn-conflicts \
            --target "$prefix/Lib/site-packages" numpy==1.26.4 "scipy==1.13.*" numba pyproj matplotlib pytest hypothesis colorama
        rm -f "$prefix/DLLs/_wmi.pyd"  # Wine 8 cannot run it, and Python does without
        export WINEPREFIX=$prefix/wine WINEDEBUG=-all WINEPATH=$prefix/Library/bin
        export WINEDLLOVERRIDES="ucrtbase=n,b;winedbg.exe=d"  # Wine's own C library lacks complex functions
        true | wine "$prefix/python.exe" "${pytest[@]}" "${@:-test/core}" 2>&1 | cat ;;  # it starts only on pipes
    testing)  # Debian's next release, in a folder. It needs root, and its mounts end with the command.
        scripts/setup.sh testing
        [ -x "$prefix/usr/bin/apt-get" ] || debootstrap --variant=minbase testing "$prefix" >/dev/null
        mkdir -p "$prefix/checkout" "$prefix/shared"
        mkdir -p "$prefix/etc/ssl" && cp /etc/ssl/certs/ca-certificates.crt "$prefix/etc/ssl/host.crt"
        unshare --mount bash -euc '
            root=$1 && shift
            mount --bind . "$root/checkout"
            mkdir -p "$root/venv" && mount --bind "$root/venv" "$root/checkout/.venv"
            [ ! -d ../shared ] || mount --bind ../shared "$root/shared"
            mount -t proc proc "$root/proc" && mount --rbind /dev "$root/dev"
            cp /etc/hosts /etc/resolv.conf "$root/etc"
            export {PIP_CERT,REQUESTS_CA_BUNDLE,SSL_CERT_FILE}=/etc/ssl/host.crt
            PATH=/usr/sbin:/usr/bin chroot "$root" bash -euc \
                "cd /checkout && scripts/setup.sh test && .venv/bin/python \"\$@\"" - "$@"
        ' - "$prefix" "${pytest[@]}" -n 2 --dist worksteal "${@:-test/plugin}" ;;
    *) echo "Usage: $0 current|oldest|windows|testing" >&2; exit 2 ;;
esac
