# shellcheck shell=bash disable=SC2034,SC2154 # The variables are shared with rig.sh.
# A data folder that release 1.0 filled, opened by today's `coupling up`, and then by 1.0's again.

# The two zones are a day apart at any hour, so an offer that ends today in the first has expired in the second.
Seller__TimeZone=Etc/GMT+12 up old "$port" folder --demo
write_prices
old prices import prices.csv >/dev/null
old catalog export own-catalogue --catalog current >/dev/null
cp -R "$COUPLING_RELEASED/tests/Catalog/Fixtures/example-works" own-catalogue/
old catalog publish own-catalogue --reason "Add our jaw coupling" >/dev/null 2>&1
own_catalogue=$(api catalogVersions/current | jq -r .id)

selection=$(choose habix/92sha/65 "$mixer")
declare -A quotes
for state in draft issued accepted declined withdrawn expired revised; do
  quotes[$state]=$(draft "$state" "$selection")
  priced "${quotes[$state]}"
done
for state in issued accepted declined revised; do send POST "${quotes[$state]}:issue" >/dev/null; done
today=$(TZ=Etc/GMT+12 date +'{"year": %Y, "month": %-m, "day": %-d}')
{
  send POST "${quotes[expired]}:issue" "\"validUntil\": $today"
  send POST "${quotes[accepted]}:accept" '"purchaseOrderNumber": "PO-1"'
  send POST "${quotes[declined]}:decline"
  send POST "${quotes[withdrawn]}:withdraw"
  send POST "${quotes[revised]}:revise"
  send PATCH "${quotes[revised]}/lines/1" '"discount": {"percent": 7.5, "reason": "Repeat order"}'
} >/dev/null

# Rules 1 call both suitable. Rules 2 derate the first one's peak torque for heat, and know the second frame as NEMA's.
uniform='"speedRpm": 1485, "loadClass": "LOAD_CLASS_UNIFORM"'
hot=$(choose habix/92sha/48 "$uniform"', "powerKw": 30, "ambientC": 55, "driverShaftMm": 48, "drivenShaftMm": 48')
nema=$(choose habix/92sha/19 "$uniform"', "powerKw": 0.25, "motorFrame": "56C", "drivenShaftMm": 14')
touched=("$(draft hot "$hot")" "$(draft nema "$nema")")
repeated='{"requestId": "repeated", "customer": {"name": "Example Fans Ltd"}, "lines": [{"text": "Freight", "quantity": 1, "manualPrice": {"unitPrice": {"units": 45}}}]}'
api quotes -d "$repeated" >first-reply.json
stop old-up

export Seller__TimeZone=Pacific/Kiritimati
Quote__ExpirySweepSeconds=1 up old "$port" folder --demo
servers_of folder
await "the offer had expired" has_expired "${quotes[expired]}"
for name in "${quotes[revised]}" "${touched[@]}"; do priced "$name"; done

# The amounts and the hash that each quote's papers show.
papers() {
  local state
  for state in "${!quotes[@]}"; do
    api "${quotes[$state]}/pdf" | pdftotext -layout - - | tee "$1-$state.txt" |
      grep -oE '\b[0-9][0-9,]*\.[0-9]+\b|\b[0-9a-f]{16,}\b' | sed "s/^/$state PDF /"
  done
  for state in issued accepted declined expired; do
    api "${quotes[$state]}/ubl" | grep -oE '<cbc:\w+Amount [^<]*' | sed "s/^/$state UBL /"
  done
}

answers >answers-1.0.json
papers 1.0 | sort -u >papers-1.0.txt
old audit key >seller.pem 2>/dev/null
old audit export "${quotes[accepted]}" --out record-1.0.json >/dev/null 2>&1

# While Pricing waits for a lock, its request stays in the queue. The relay is past it, and will not send it again.
psql -Xqc 'begin; lock pricing.price_rows; select pg_sleep(600)' >/dev/null 2>&1 &
running[lock]=$!
holds() { [[ $(sql "$1") == t ]]; }
await "the prices were locked" holds "select count(*) > 0 from pg_locks where mode = 'AccessExclusiveLock' and relation = 'pricing.price_rows'::regclass"
waiting=$(draft waiting "$selection")
await "the request was sent" holds "select last_seq_id = (select max(seq_id) from quote.mt_events) from quote.mt_event_progression where name like 'relay%'"
same 1 "$(api "$waiting" | jq .pendingLineCount)"
stop old-up
stop lock

up new "$port" folder --demo
servers_of folder

answers_as_it_did() {
  answers >answers-now.json
  keeps answers-1.0.json answers-now.json
}

prints_as_it_did() {
  papers now | sort -u >papers-now.txt
  test -s papers-1.0.txt
  same "" "$(comm -23 papers-1.0.txt papers-now.txt)"
}

prices_what_waited() {
  priced "$waiting"
  same 500 "$(total_of "$waiting")"
}

repeats_its_reply() {
  api quotes -d "$repeated" >second-reply.json
  keeps first-reply.json second-reply.json
}

verifies() {
  new audit check
  new audit verify record-1.0.json --key seller.pem
  new audit export "${quotes[accepted]}" --out record-now.json
  new audit verify record-now.json --key seller.pem
  old audit verify record-now.json --key seller.pem
}

finds_what_rules_2_touch() {
  new audit impact >impact.txt || same 1 $?
  cat impact.txt
  for name in "${touched[@]}"; do grep -q "$(api "$name" | jq -r .number)" impact.txt; done
  same 0 "$(grep -c "$(api "${quotes[accepted]}" | jq -r .number)" impact.txt)"
}

works_on() {
  send PATCH "${quotes[draft]}/lines/1" '"quantity": 10'
  send POST "${quotes[draft]}/lines" '"lines": [{"item": {"coupling": "habix/92sha/65", "part": "PART_KIND_SPARE_ELEMENT"}, "quantity": 4}]'
  priced "${quotes[draft]}"
  send POST "${quotes[draft]}:issue"
  send POST "${quotes[draft]}:accept" '"purchaseOrderNumber": "PO-2"'
  same 2379 "$(total_of "${quotes[draft]}")"
  send POST "${quotes[issued]}:accept" '"purchaseOrderNumber": "PO-3"'
  send POST "${quotes[expired]}:revise"
  send POST "${quotes[revised]}:issue"
  same 462.5 "$(total_of "${quotes[revised]}")"
  choose habix/92sha/65 "$mixer"
  make "${selection%/selections/*}/selections" '"coupling": "habix/92sha/75"'
  new audit check
}

serves_its_pages() {
  local page quote=${quotes[accepted]} duty='power_kw=45&speed_rpm=1485&machine=mixer'
  for page in "" "?$duty" "sheet?$duty&coupling=habix/92sha/65" "compare?$duty&compare=habix/92sha/65&compare=habix/98sha/55" \
    drive-lists series series/habix corrections machines catalogVersions "catalogVersions/$own_catalogue" priceLists priceLists/1 \
    "$selection" "${selection%/selections/*}" quotes "quotes?state=draft" quotes/new "$quote" "$quote"/{history,pdf,ubl,record} \
    "$waiting"/{details,lines/1,issue,withdraw} "${quotes[revised]}"/{changes,accept,revise,decline} api/ openapi.json healthz; do
    same "200 $page" "$(curl -sLo /dev/null -w '%{http_code}' "$COUPLING_SERVER/$page") $page"
  done
}

check "Every quote, selection, history and price list answers as it did" answers_as_it_did
check "Every PDF and UBL has the figures that it had" prints_as_it_did
check "The request that waited in a queue is answered" prices_what_waited
check "A request that 1.0 carried out is known again" repeats_its_reply
check "The imported catalogue is still the current one" same "$own_catalogue" "$(api catalogVersions/current | jq -r .id)"
check "The store verifies, and each release verifies the other's export" verifies
check "audit impact names the quotes that rules 2 judge otherwise" finds_what_rules_2_touch
check "Its drafts, offers and sizings can be worked on" works_on
check "Its page addresses answer" serves_its_pages
check "Its catalogue folder can be published again" new catalog publish "$COUPLING_RELEASED/services/Catalog/data" --reason "As before"
answers >answers-before-downgrade.json
stop new-up

check "Release 1.0 then refuses the folder" refuses 'has been upgraded' timeout 300 dotnet "$old_programs/Coupling.Cli.dll" up --port "$port" --data "$work/folder"
up new "$port" folder
answers >answers-after-downgrade.json
check "That attempt has changed nothing" keeps answers-before-downgrade.json answers-after-downgrade.json
stop new-up
unset Seller__TimeZone
