#!/usr/bin/env bash
# Installs Wattle as a user would, outside the checkout, and trades on it.
# Usage: install_check.sh WHAT_PIP_INSTALLS EXPECTED_BUILD BASE_PORT
set -euo pipefail
constraints=$(cd "$(dirname "$0")/.." && pwd)/requirements.lock
folder=$(mktemp -d)
trap 'if [ -n "${venue:-}" ]; then kill "$venue"; wait "$venue"; fi; rm -rf "$folder"' EXIT
cd "$folder"

"${PYTHON:-python3}" -m venv venv
venv/bin/pip install --quiet --disable-pip-version-check --constraint "$constraints" "$1"
venv/bin/wattle --version | grep "$2"

mkfifo output
venv/bin/wattle up --no-flow --base-port "$3" >output &
venue=$!
exec 3<output
read -r -t 60 line <&3
[[ $line == "wattle ready"* ]]

venv/bin/wattle order sell BHP 100 45.10
venv/bin/wattle order buy BHP 100 45.10
book=$(venv/bin/wattle admin --json book BHP)
grep -Eq '"volume": *"?100\b' <<<"$book" || { echo "no trade in: $book"; exit 1; }
echo "installed from $1, and traded"
