#!/usr/bin/env bash
# Builds and runs the benchmarks, each beside its target. tests/run.sh installs what they need. Give them a quiet machine.
#   tests/bench.sh                  all but the lengthy ones
#   tests/bench.sh Engine Sizing    these; an unknown name lists them all
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# shellcheck source=deploy/prerequisites.sh
source deploy/prerequisites.sh
# shellcheck source=tests/released.sh
source tests/released.sh

# Several targets are ratios against release 1.0.
need_release
build tests/Benchmarks
exec dotnet artifacts/bin/Coupling.Benchmarks/release/Coupling.Benchmarks.dll "$@"
