# shellcheck shell=bash disable=SC2154 # rig.sh sets the variables.
# A catalogue folder of release 1.0, which has none of the newer tables, under today's programs.

cp -R "$COUPLING_RELEASED/services/Catalog/data" catalogue-1.0
cp -R "$COUPLING_RELEASED/tests/Catalog/Fixtures/example-works" catalogue-1.0/

has_its_id() {
  local id
  id=$(old catalog validate catalogue-1.0 --json | grep -oE '[0-9a-f]{64}')
  new catalog validate catalogue-1.0 --json | grep "$id"
}

evaluate() { api duties:evaluate -d "{\"duty\": {$1}${2:+, $2}}"; }

sizes_on() { evaluate "$mixer" | tee evaluation.json | jq -e --arg id "$1" '.catalogVersion == $id'; }

sizes() {
  new catalog publish catalogue-1.0 --reason "As before"
  await "Sizing had it" sizes_on "$(new catalog validate catalogue-1.0 --json | jq -r .catalogVersion.id)"
  jq -e '.candidates[] | select(.coupling == "habix/92sha/65") | .verdict == "VERDICT_SUITABLE"' evaluation.json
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
  evaluate "${mixer//60/60.325}" '"coupling": "habix/92sha/65"' >inch.json
  same '["CHECK_STATUS_OPEN"]' "$(jq -c '[.candidates[0].checks[] | select(.kind == "key-pressure").status] | unique' inch.json)"
}

up new "$port" catalogue
check "It validates, under the id that it had" has_its_id
check "It is published, and a duty is sized on it" sizes
check "A coupling is found in it" finds
check "A coupling is drawn in four formats" draws
check "Without the table of inch keys, their pressure is open" leaves_inch_keys_open
check "Without its row, the frame 56C is refused" refuses motor_frame evaluate '"powerKw": 0.25, "speedRpm": 1750, "motorFrame": "56C"'
stop new-up
