#!/usr/bin/env bash
# Stores what this release writes, for every later one to read: a database with its answers, a checkpoint and an export.
# Run it once, just before a release. With NO_BUILD=1 it takes today's build as it is.
# ReleasedDatabaseTests expects one draft: for Example Pumps, K-17, with the Habix 65 of a "Rührwerk" as its line 1.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
# shellcheck source=deploy/prerequisites.sh
source deploy/prerequisites.sh

release=$(sed -n 's|.*<Version>\([0-9]*\.[0-9]*\).*|\1|p' Directory.Build.props)
stored=$PWD/tests/System/Stored/Fixtures/$release
exported=$PWD/tests/Cli/Audit/Fixtures/record-$release
[[ ! -e $stored.sql.gz ]] || fail "Release $release has its fixture, which is never changed."
[[ -n ${NO_BUILD:-} ]] || build services/Cli
# shellcheck source=tests/Upgrade/rig.sh
source tests/Upgrade/rig.sh

# A receiver that is never ready, so that deliveries wait.
node -e "require('http').createServer((_, reply) => reply.writeHead(503).end()).listen($((port + 2)), '127.0.0.1')" &
running[receiver]=$!
export Webhooks__erp__Url=http://127.0.0.1:$((port + 2))/ Webhooks__erp__Secret
Webhooks__erp__Secret=whsec_$(head -c 32 /dev/urandom | base64)

# The two zones are a day apart at any hour, so an offer that ends today in the first has expired in the second.
Seller__TimeZone=Etc/GMT+12 up new "$port" data
write_prices
sed 's/200.00/170.00/' prices.csv >own-prices.csv
new prices import prices.csv
new prices import own-prices.csv --customer-number K-20

# change METHOD ROUTE [MEMBERS]: changes $quote, and waits for its prices.
change() {
  send "$1" "$quote$2" "${3:-}" >reply.json || fail "$(<reply.json)"
  priced "$quote"
}

send PATCH seller "\"logo\": \"$(base64 -w 0 "$checkout/services/Cli/Up/sample-logo.png")\", \"profile\": {\"name\": \"Example Drives\",
  \"street\": \"2 Example Lane\", \"postalCode\": \"EX1\", \"city\": \"Exampleton\", \"countryCode\": \"GB\", \"taxId\": \"GB000\",
  \"phone\": \"+44 20 7946 0000\", \"email\": \"sales@example.com\", \"website\": \"example.com\", \"footer\": \"Our terms apply.\",
  \"paymentTerms\": \"30 days net\", \"deliveryTerms\": \"FCA\", \"taxPercent\": 20, \"validityDays\": 45, \"numberPrefix\": \"A\"}" >/dev/null

selection=$(choose habix/92sha/65 "${mixer/M-1/Rührwerk 1}")
geared=$(choose habix/92sha/65 '"tag": "G-1", "powerKw": 3, "poles": 4, "frequencyHz": 50, "gearRatio": 10, "machine": "belt conveyor",
  "variableSpeed": true, "driverPeakFactor": 2, "brakeTorqueNm": 20, "brakeSide": "BRAKE_SIDE_DRIVER", "prefer": ["habix"],
  "driverShaftMm": 60.325, "driverShaftInch": true, "drivenShaftMm": 60' '"acceptOpenChecks": true, "reason": "Agreed with the maker"')

mills='"currencyCode": "GBP", "customer": {"name": "Example Mills AG", "number": "K-20"}'
item='{"coupling": "habix/92sha/65", "driverBoreMm": 60, "drivenBoreMm": 55}'
freight='{"text": "Freight", "quantity": 1, "manualPrice": {"unitPrice": {"units": 45}}}'

# A list, worked over in every way, and ordered in part.
quote=$(send POST quotes:createFromList "$mills, \"reference\": \"L-1\", \"series\": [\"habix\"], \"rows\": [
  {\"quantity\": 2, \"coupling\": \"habix/92sha/65\", \"remarks\": \"Deliver to gate 4\", \"duty\": {$mixer}},
  {\"quantity\": 3, \"tag\": \"Stock\", \"item\": $item},
  {\"quantity\": 1, \"duty\": {\"tag\": \"R-3\", \"powerKw\": 11, \"speedRpm\": 980, \"machine\": \"mixer\", \"driverShaftMm\": 42}},
  {\"quantity\": 1, \"duty\": {\"tag\": \"R-4\", \"powerKw\": 7.5, \"speedRpm\": 0}},
  {\"quantity\": 1, \"duty\": {\"tag\": \"R-5\", \"speedRpm\": 980}}]" | jq -er .quote.name)
ordered=$quote
row() { api "$quote" | jq -er --arg tag "$1" '.enquiryRows[] | select(.tag == $tag).name'; }
change POST /lines "\"lines\": [{\"selection\": \"$geared\", \"quantity\": 1, \"enquiryRow\": \"$(row R-3)\"},
  {\"item\": $item, \"quantity\": 2, \"alternativeTo\": 1}, $freight, $freight]"
send POST "$(row R-4):setAside" '"reason": "Not a drive"' >/dev/null
change POST :addSpareElements '"positions": [1], "optional": true'
change PATCH "" '"breaksAcrossLines": true, "note": "Prices hold for one delivery."'
change PATCH /lines/5 '"optional": true'
api "$quote/lines/6?requestId=remove" -X DELETE >/dev/null
change POST /lines/2:swap "\"item\": ${item/55/50}"
change POST :reorderLines '"positions": [2, 1, 4, 3, 7, 5]'
change PATCH /lines/3 '"manualPrice": {"unitPrice": {"units": 199}, "reason": "Matches a rival"}, "discount": {"percent": 2, "reason": "Stock"}'
change PATCH /lines/3 '"removeManualPrice": true, "removeDiscount": true, "quantity": 2'
change POST :setDiscount '"positions": [1, 2], "discount": {"percent": 7.5, "reason": "Project"}'
change POST :issue
change POST :revise
change POST :issue
change POST :accept '"purchaseOrderNumber": "PO-20", "revision": 2, "lines": [{"position": 2, "quantity": 4}, {"position": 4}, {"position": 3}, {"position": 7}]'

quote=$(make "$ordered:copy" "")
priced "$quote"
change POST :withdraw
quote=$(make quotes "$mills, \"lines\": [$freight]")
change POST :issue
change POST :decline
expired=$(make quotes "$mills, \"lines\": [$freight]")
send POST "$expired:issue" "\"validUntil\": $(TZ=Etc/GMT+12 date +'{"year": %Y, "month": %-m, "day": %-d}')" >/dev/null
priced "$(make quotes "\"currencyCode\": \"GBP\", \"lines\": [{\"selection\": \"$selection\", \"quantity\": 2}],
  \"customer\": {\"name\": \"Example Pumps Ltd\", \"number\": \"K-17\", \"address\": {\"city\": \"Exampleton\", \"countryCode\": \"GB\"}}")"
stop new-up

Seller__TimeZone=Pacific/Kiritimati Quote__ExpirySweepSeconds=1 up new "$port" data
await "the offer had expired" has_expired "$expired"
stop new-up

# The answers are taken under the default settings, which the tests have too.
up new "$port" data
servers_of data

every_type=$(grep -oP 'log\.Event<\w+>\("\K[a-z-]+' "$checkout/services/Quote/EventNames.cs" | sort)
same "" "$(comm -23 - <(sql 'select distinct type from quote.mt_events' | sort) <<<"$every_type")"

new audit key >"$exported.pem"
new audit checkpoint --out "$stored.checkpoint.json"
new audit export "$ordered" --out record.json
gzip -9n <record.json >"$exported.json.gz"
answers seller quoteEvents customers "$ordered?revision=1" "$ordered/comparison" | gzip -9n >"$stored.answers.json.gz"
pg_dump --inserts --no-owner | grep -vE '^\\(un)?restrict' | gzip -9n >"$stored.sql.gz"
echo "Wrote $stored.* and $exported.*."
