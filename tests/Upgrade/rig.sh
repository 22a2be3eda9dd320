# shellcheck shell=bash disable=SC2034 # The scripts that source this one read its variables.
# Runs the programs of release 1.0 ("old") and of this checkout ("new") in a temporary folder, which becomes the current one.

shopt -s inherit_errexit
checkout=$PWD
port=${UPGRADE_PORT:-18510}
old_programs=${COUPLING_RELEASED:-}/artifacts/bin/Coupling.Cli/release
new_programs=$checkout/artifacts/bin/Coupling.Cli/release
passed=0
failed=0
declare -A running=()

# Under root, PostgreSQL runs as another user, who must reach its folder.
work=$(mktemp -d)
chmod 755 "$work"
cd "$work" || exit
export DOTNET_TieredPGO=0 NO_COLOR=1

clean_up() {
  local status=$? name
  for name in "${!running[@]}"; do stop "$name"; done
  if ((status == 0)) && [[ -z ${KEEP:-} ]]; then rm -rf "$work"; else echo "The files and logs are in $work." >&2; fi
}
trap clean_up EXIT

old() { dotnet "$old_programs/Coupling.Cli.dll" "$@"; }
new() { dotnet "$new_programs/Coupling.Cli.dll" "$@"; }

# check SENTENCE COMMAND...: the command's first failing line fails the check.
check() {
  local status
  set +e
  (
    set -e
    "${@:2}"
  ) >check.log 2>&1
  status=$?
  set -e
  if ((status == 0)); then
    passed=$((passed + 1))
    echo "ok      $1"
  else
    failed=$((failed + 1))
    echo "FAILED  $1"
    tail -n 25 check.log | cut -c 1-300 | sed 's/^/        /'
  fi
}

# same EXPECTED FOUND
same() { [[ $1 == "$2" ]] || fail "Expected $1, found $2."; }

# refuses PATTERN COMMAND...: it must fail, and say so in these words.
refuses() {
  local output
  if output=$("${@:2}" 2>&1); then fail "It was not refused: ${*:2}: $output"; fi
  grep -qE "$1" <<<"$output" || fail "It was refused without \"$1\": $output"
}

# await WHAT COMMAND...
await() {
  local deadline=$((SECONDS + 300))
  until "${@:2}" >/dev/null 2>&1; do
    ((SECONDS < deadline)) || fail "Waited in vain until $1."
    sleep 0.3
  done
}

# start NAME PORT DLL ARGUMENTS...: returns when it is ready, and makes it the server that is called.
start() {
  # Emptied here, or the last run's "Ready" could be read before the program has begun.
  : >"$1.log"
  dotnet "${@:3}" >>"$1.log" 2>&1 &
  running[$1]=$!
  call "$2"
  await "$1 was ready" is_ready_or_ended "$1"
  kill -0 "${running[$1]}" 2>/dev/null || fail "$1 ended: $(tail -n 5 "$1.log")"
}

is_ready_or_ended() {
  ! kill -0 "${running[$1]}" || grep -q '^Ready at' "$1.log" || { [[ $1 != *-up ]] && curl -sf "$COUPLING_SERVER/readyz"; }
}

# up old|new PORT FOLDER OPTIONS...
up() {
  local programs=${1}_programs
  start "$1-up" "$2" "${!programs}/Coupling.Cli.dll" up --port "$2" --data "$work/$3" "${@:4}"
}

# portal old|new PORT PEER_PORT: a Portal alone, which takes the gRPC port of a front door for each service's.
portal() {
  local programs=${1}_programs peer=http://127.0.0.1:$(($3 + 1))
  Peers__Catalog=$peer Peers__Sizing=$peer Peers__Pricing=$peer Peers__Quote=$peer \
    start "$1-portal" "$2" "${!programs}/Coupling.Portal.dll" --Listen:HttpPort="$2" --Listen:GrpcPort=$(($2 + 1))
}

stop() {
  kill "${running[$1]}" 2>/dev/null || true
  wait "${running[$1]}" || true
  unset "running[$1]"
}

call() { export COUPLING_SERVER=http://127.0.0.1:$1 COUPLING_GRPC=127.0.0.1:$(($1 + 1)); }

# servers_of FOLDER: names the private servers that run in a data folder, for psql and for services.
servers_of() {
  export PGHOST=127.0.0.1 PGUSER=coupling PGDATABASE=coupling PGPORT PGPASSWORD
  PGPORT=$(sed -n 4p "$1"/postgres/cluster/postmaster.pid)
  PGPASSWORD=$(<"$1/postgres/password")
  database="Host=$PGHOST;Port=$PGPORT;Database=$PGDATABASE;Username=$PGUSER;Password=$PGPASSWORD"
  broker="amqp://coupling:$(<"$1/rabbitmq/password")@$(sed -n 's/^listeners.tcp.1 = //p' "$1/rabbitmq/rabbitmq.conf")/"
}

sql() { psql -XAtq -v ON_ERROR_STOP=1 -c "$1"; }

api() { curl -sS --fail-with-body -H 'Content-Type: application/json' "$COUPLING_SERVER/v1/$1" "${@:2}"; }

# send METHOD ROUTE [MEMBERS]: a write under a new request id.
send() { api "$2" -X "$1" -d "{\"requestId\": \"$(date +%s%N)-$RANDOM\"${3:+, $3}}"; }

# make ROUTE MEMBERS: prints the name of what was made.
make() { send POST "$1" "$2" | jq -er '.name // error(tostring)'; }

is_priced() { api "$1" | jq -e '.pendingLineCount == 0'; }

priced() { await "$1 was priced" is_priced "$1"; }

has_expired() { api "$1" | jq -e '.state == "QUOTE_STATE_EXPIRED"'; }

total_of() { api "$1" | jq -r '(.total.units | tonumber) + .total.nanos / 1e9'; }

# examples PAGE LANGUAGE: the code blocks of a page, in a row.
examples() { awk -v fence="\`\`\`$2" '$0 == "```" { on = 0 } on; $0 == fence { on = 1 }' "$1"; }

mixer='"tag": "M-1", "powerKw": 45, "speedRpm": 1485, "machine": "mixer", "ambientC": 50, "driverShaftMm": 60, "drivenShaftMm": 60'

# choose COUPLING DUTY [MEMBERS]: sizes and selects, and prints the selection's name.
choose() { make "$(make sizings "\"duty\": {$2}")/selections" "\"coupling\": \"$1\"${3:+, $3}"; }

# draft REFERENCE SELECTION: two of it for the customer K-17, in pounds. Prints the quote's name.
draft() {
  make quotes "\"reference\": \"$1\", \"currencyCode\": \"GBP\", \"customer\": {\"name\": \"Example Pumps Ltd\", \"number\": \"K-17\"},
    \"lines\": [{\"selection\": \"$2\", \"quantity\": 2}]"
}

# A Habix 65 with two bores then costs 250, and from ten pieces 230.
write_prices() {
  cat >prices.csv <<CSV
article,min_quantity,unit_price,currency,erp_article,lead_time_days
coupling/habix/92sha/65,1,200.00,GBP,40-065,5
coupling/habix/92sha/65,10,180.00,GBP,,21
boring/habix/65,1,25.00,GBP,90-001,7
element/habix/92sha/65,1,19.75,GBP,41-065,
CSV
}

# answers [ROUTES...]: what a server says of everything that it stores, and of these routes, as an object by route.
answers() {
  local route
  for route in $(stored_routes) "$@"; do
    api "$route" | jq -c --arg route "/v1/$route" '{($route): .}'
  done | jq -s add
}

stored_routes() {
  local name
  for name in $(api 'quotes?pageSize=100' | jq -r '.quotes[].name'); do echo "$name" "$name"/{events,revisions,chain}; done
  for name in $(api 'selectionUses?pageSize=100' | jq -r '.uses[].selection'); do echo "$name" "${name%/selections/*}/events"; done
  for name in $(api priceLists | jq -r '.priceLists[] | select(.sample | not).name'); do echo "$name" "$name/rows"; done
}

# keeps THEN NOW: an answer may gain members, but not lose or change one.
keeps() {
  jq -nr --slurpfile before "$1" --slurpfile after "$2" '
    def lost($a; $b; $path):
      if ($a | type) == "object" and ($b | type) == "object" then ($a | keys[]) as $key | lost($a[$key]; $b[$key]; "\($path)/\($key)")
      elif ($a | type) == "array" and ($b | type) == "array" and ($a | length) == ($b | length)
      then ($a | keys[]) as $at | lost($a[$at]; $b[$at]; "\($path)/\($at)")
      elif $a == $b then empty else "\($path): \($a) became \($b)" end;
    if ($before[0] | length) == 0 then "Nothing was read." else lost($before[0]; $after[0]; "") end' >lost.txt
  [[ ! -s lost.txt ]] || fail "$(<lost.txt)"
}
