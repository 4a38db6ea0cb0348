#!/usr/bin/env bash
# Installs what is missing on Debian or Ubuntu: QGIS with apt, and Python packages into .venv.
# Usage: scripts/setup.sh run|package|test|benchmark|windows|testing
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(qgis python3-qgis qgis-providers python3-gdal gdal-bin python3-scipy python3-pyproj python3-matplotlib
          python3-venv libopenblas0-pthread)
wheels=(numba)
case "${1:-run}" in
    run) ;;
    package) packages=(python3-venv); wheels=() ;;
    test) packages+=(xvfb xauth g++ git python3-pyqt6 libreoffice-calc-nogui)
          wheels+=(pytest pytest-xdist hypothesis ruff mypy import-linter bandit detect-secrets distributed nvidia-cuda-nvrtc-cu12)
          wheels+=(laspy lazrs openpyxl) ;;
    windows) packages=(python3-venv wine wine64); wheels=() ;;
    testing) packages=(python3-venv debootstrap); wheels=() ;;
    benchmark) packages+=(saga time r-cran-gstat r-cran-mgcv gmt); wheels+=(ferreus_rbf distributed gstlearn scikit-learn gpboost krigekit laspy lazrs) ;;
    *) echo "Usage: $0 run|package|test|benchmark|windows|testing" >&2; exit 2 ;;
esac

missing=()
for package in "${packages[@]}"; do
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
    echo "Installing with apt: ${missing[*]}"
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

# QGIS runs on the system's Python, which may not be the first on the path.
[ -x .venv/bin/pip ] || /usr/bin/python3 -m venv --system-site-packages .venv
[ ${#wheels[@]} -gt 0 ] || exit 0
# A newer numpy would break the system's SciPy and GDAL.
numpy=$(/usr/bin/python3 -s -c 'import numpy; print(numpy.__version__)')
.venv/bin/pip install --quiet --disable-pip-version-check "numpy==$numpy" "${wheels[@]}"
