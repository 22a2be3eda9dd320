# shellcheck shell=bash disable=SC2154 # rig.sh sets the variables.
# Nobody stops release 1.0. All five of its services run on while today's migrate the same database and serve from it.

old_port=$port new_port=$((port + 2))
up old "$old_port" beside
servers_of beside
write_prices
old prices import prices.csv >/dev/null
old_selection=$(choose habix/92sha/65 "$mixer")
untouched=$(draft untouched "$old_selection")
changed=$(draft changed "$old_selection")
for name in "$untouched" "$changed"; do priced "$name"; done
send POST "$untouched:issue" >/dev/null

on_its_servers() { ConnectionStrings__Database=$database ConnectionStrings__Broker=$broker "$@"; }
on_its_servers up new "$new_port" beside-new

# Whichever release takes their requests for prices, these must cost what the customer's own list says.
sed 's/200.00/100.00/' prices.csv >own-prices.csv
new prices import own-prices.csv --customer-number K-17 >/dev/null
new_selection=$(choose habix/92sha/65 "$mixer")
made=()
for count in 1 2 3 4; do made+=("$(draft "made-$count" "$new_selection")"); done
send POST "$changed/lines" '"lines": [{"text": "Alignment", "quantity": 1, "optional": true, "manualPrice": {"unitPrice": {"units": 999}}}]' >/dev/null
send POST "$changed:issue" >/dev/null

call "$old_port"
stores_nothing() {
  refuses DATABASE_UNAVAILABLE send POST sizings "\"duty\": {$mixer}"
  refuses DATABASE_UNAVAILABLE send POST "$untouched:accept" '"purchaseOrderNumber": "PO-1"'
  refuses DATABASE_UNAVAILABLE send POST quotes '"customer": {"name": "Example Fans Ltd"}'
  refuses . old prices import prices.csv --valid-from 2020-01-01
  refuses . old catalog publish "$COUPLING_RELEASED/services/Catalog/data" --reason "As before"
}

reads_nothing_new() {
  local route
  for route in "$changed"{,/pdf,/ubl,/revisions} "${made[0]}" "$new_selection" "${new_selection%/selections/*}"; do
    refuses INTERNAL api "$route"
  done
}

lists_true_totals() {
  same '[500,500]' "$(api quotes | jq -c '[.quotes[] | select(.reference | endswith("changed") or endswith("touched")).total.units]')"
}

gives_no_price() {
  refuses DATABASE_UNAVAILABLE api priceLists
  refuses DATABASE_UNAVAILABLE api prices:lookUp -d '{"currencyCode": "GBP", "items": [{"components": [{"article": "coupling/habix/92sha/65", "quantity": 1}]}]}'
}

schema() { pg_dump --schema-only | grep -v 'restrict ' && sql 'table catalog.publications'; }

migrates_nothing() {
  local service
  schema >schema-before.sql
  for service in Catalogs Sizings Pricing Quotes; do
    refuses 'has been upgraded|must_not_migrate|is a view' on_its_servers dotnet "$old_programs/Coupling.$service.dll" --migrate
  done
  schema | diff schema-before.sql -
}

check "Release 1.0 stores nothing, and says to try again" stores_nothing
check "It reads nothing that today's release has written to" reads_nothing_new
check "It still reads a quote that is all its own" same 500 "$(total_of "$untouched")"
check "Its list of quotes has the true totals" lists_true_totals
check "Its Pricing gives no price" gives_no_price
check "Its --migrate is refused, and changes nothing" migrates_nothing

portal new $((port + 4)) "$old_port"
check "Today's Portal takes no answer from it" refuses SERVICE_UNAVAILABLE api duties:evaluate -d "{\"duty\": {$mixer}}"
stop new-portal

# Stopping 1.0 stops the servers too, and today's release takes the folder over.
stop new-up
stop old-up
up new "$new_port" beside

loses_nothing() {
  local name
  new audit parked replay
  for name in "${made[@]}"; do
    priced "$name"
    same 300 "$(total_of "$name")"
  done
  same 500 "$(total_of "$changed")"
  new audit check
}

check "Once it is stopped, each quote has its customer's price, and all verifies" loses_nothing
stop new-up
