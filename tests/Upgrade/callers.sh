# shellcheck shell=bash disable=SC2154 # rig.sh sets the variables.
# The command and the documented requests of release 1.0, against today's server.

up new "$port" callers --demo
manual=$COUPLING_RELEASED/docs
examples "$manual/command.md" csv >drives.csv

shell_examples_print_what_they_did() {
  # shellcheck disable=SC2317 # The examples call it.
  coupling() { old "$@"; }
  same "$(examples "$manual/integration.md" text | head -n 13)" "$(eval "$(examples "$manual/integration.md" sh)")"
}

node_example_prints_what_it_did() {
  local protos=("${NUGET_PACKAGES:-$HOME/.nuget/packages}"/google.api.commonprotos/*/content/protos)
  examples "$manual/integration.md" js >example.cjs
  same "$(examples "$manual/integration.md" text | tail -n 2)" \
    "$(NODE_PATH=$checkout/node_modules COUPLING_PROTOS=$COUPLING_RELEASED/contracts GOOGLE_PROTOS=${protos[0]} node example.cjs)"
}

quotes_a_list() {
  local name number
  old quote create drives.csv --customer "Example Cement" --reference RFQ-1042 --series habix --json >created.json || same 1 $?
  same '["quoted","needs-review","error"]' "$(jq -c '[.rows[].state]' created.json)"
  name=$(jq -r .quote.name created.json) number=$(jq -r .quote.number created.json)
  old quote list --customer "Example Cement" --state draft | grep "$number"
  old quote show "$number"
  old quote issue "$number"
  old quote download "$number" --out quote.pdf --language de
  old quote download "$number" --out quote.xml
  old audit history "$name"
  old audit key >callers.pem
  old audit export "$name" --out callers.json
  old audit verify callers.json --key callers.pem
}

audits() {
  old audit check
  old audit uses --series habix
  old audit impact
  old audit replay "$(jq -r '.rows[0].selection' created.json)"
  old audit rebuild
  old audit parked list
}

keeps_catalogues() {
  cp -R "$COUPLING_RELEASED/services/Catalog/data" published
  cp -R "$COUPLING_RELEASED/tests/Catalog/Fixtures/example-works" published/
  old catalog diff current published
  old catalog publish published --reason "Add our jaw coupling"
  old catalog versions
  old catalog export exported --catalog current
  old catalog validate exported
}

todays_command_takes_its_flags() {
  local line
  while IFS= read -r line; do
    echo "$line"
    eval "new ${line#'$ coupling '}" || same 1 $?
  done < <(examples "$manual/command.md" console | sed -e ':a' -e '/\\$/{N;s/\\\n//;ba}' | grep -E '^\$ coupling (size|catalog)')
}

check "The guide's shell examples print what they did" shell_examples_print_what_they_did
check "The guide's gRPC client, on the contracts of 1.0, prints what it did" node_example_prints_what_it_did
check "Its command quotes a list, issues, downloads, exports and verifies" quotes_a_list
check "Its command audits" audits
check "Its command compares, publishes and exports catalogues" keeps_catalogues
check "Today's command takes the examples of its manual" todays_command_takes_its_flags

shows_the_true_total() {
  local quote
  quote=$(make quotes '"customer": {"name": "Example Fans Ltd"}, "lines": [
    {"text": "Freight", "quantity": 3, "manualPrice": {"unitPrice": {"units": 45}}},
    {"text": "Alignment", "quantity": 1, "optional": true, "manualPrice": {"unitPrice": {"units": 999}}}]')
  curl -sf "$COUPLING_SERVER/$quote" | sed 's/<[^>]*>/ /g' | tr -s ' \n' ' ' | grep 'Net total 135.00'
}

portal old $((port + 2)) "$port"
check "Its Portal shows the true total of a quote with an option" shows_the_true_total
stop old-portal
stop new-up
