#!/usr/bin/env bash
# Installs what is missing, builds, and runs the whole platform. The arguments are those of `coupling up`.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=deploy/prerequisites.sh
source "$root/deploy/prerequisites.sh"

(cd "$root" && need_dotnet)
[[ -n ${ConnectionStrings__Database:-} ]] || need_postgres
[[ -n ${ConnectionStrings__Broker:-} ]] || need_rabbitmq
need_document_support
install_missing

echo "Building. The first time takes a few minutes."
(cd "$root" && build services/Cli)
exec dotnet "$root/artifacts/bin/Coupling.Cli/release/Coupling.Cli.dll" up "$@"
