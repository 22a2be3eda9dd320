#!/usr/bin/env bash
# Tries the upgrade from release 1.0 with that release's own programs. tests/run.sh installs what it needs.
#   tests/upgrade.sh                    all parts
#   tests/upgrade.sh folder beside      these, of: catalogue, folder, callers, beside
# It listens on loopback, on ten ports from UPGRADE_PORT (18510). With NO_BUILD=1 it takes today's build as it is.
# Its files and logs are left where a check fails, or with KEEP=1.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# shellcheck source=deploy/prerequisites.sh
source deploy/prerequisites.sh
# shellcheck source=tests/released.sh
source tests/released.sh

parts=("$@")
((${#parts[@]} > 0)) || parts=(catalogue folder callers beside)
for part in "${parts[@]}"; do
  [[ $part =~ ^(catalogue|folder|callers|beside)$ ]] || fail "There is no part \"$part\". Choose from: catalogue, folder, callers, beside."
done

need poppler-utils have pdftotext
install_missing
need_release
[[ -n ${NO_BUILD:-} ]] || build services/Cli

# shellcheck source=tests/Upgrade/rig.sh
source tests/Upgrade/rig.sh
for part in "${parts[@]}"; do
  echo "== $part"
  # shellcheck source=/dev/null
  source "$checkout/tests/Upgrade/$part.sh"
done

echo "$passed passed, $failed failed"
((failed == 0))
