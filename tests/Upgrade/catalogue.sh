# shellcheck shell=bash disable=SC2154 # rig.sh sets the variables.
# A catalogue folder of release 1.0, which has none of the newer tables, under today's command.

cp -R "$COUPLING_RELEASED/services/Catalog/data" catalogue-1.0
cp -R "$COUPLING_RELEASED/tests/Catalog/Fixtures/example-works" catalogue-1.0/

has_its_id() {
  local id
  id=$(old catalog validate catalogue-1.0 --json | grep -oE '[0-9a-f]{64}')
  new catalog validate catalogue-1.0 --json | grep "$id"
}

size_on_it() { new size --catalog catalogue-1.0 --power 45kW --speed 1485 --machine mixer --ambient 50 --json "$@"; }

sizes() {
  size_on_it --driver-shaft 60 --driven-shaft 60 |
    jq -e '.candidates[] | select(.coupling == "habix/92sha/65") | .verdict == "VERDICT_SUITABLE"'
}

finds() { new find --catalog catalogue-1.0 'Habix 65 92 ShA' --json | jq -e '.matches[0].coupling == "habix/92sha/65"'; }

draws() {
  local format
  for format in svg pdf dxf step; do
    new drawing --catalog catalogue-1.0 habix/92sha/65 --driver-shaft 60 --driven-shaft 60 --out "drawing.$format"
    test -s "drawing.$format"
  done
}

leaves_inch_keys_open() {
  size_on_it --driver-shaft 2.375in --driven-shaft 2.375in --coupling habix/92sha/65 >inch.json
  same '["CHECK_STATUS_OPEN"]' "$(jq -c '[.candidates[0].checks[] | select(.kind == "key-pressure").status] | unique' inch.json)"
}

check "It validates, under the id that it had" has_its_id
check "A duty is sized on it" sizes
check "A coupling is found in it" finds
check "A coupling is drawn in four formats" draws
check "Without the table of inch keys, their pressure is open" leaves_inch_keys_open
check "Without its row, the frame 56C is refused" refuses 'motor.frame' size_on_it --motor-frame 56C
