#!/usr/bin/env bash
# Renews the manual's pictures from a running `coupling up --demo`, at the address given or the default one.
# Needs curl, jq, chromium, pdftoppm and ImageMagick.
set -euo pipefail
server=${1:-http://127.0.0.1:8080}
images=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

get() { curl --silent --show-error --fail "$server/v1/$1"; }

# With a palette, a picture takes a third of the bytes.
keep() { convert "$1.png" -strip +dither -colors 255 "PNG8:$images/$1.png"; }

page() {
  local name=$1 size=$2 address=$3 sandbox=()
  [[ $EUID != 0 ]] || sandbox=(--no-sandbox) # Chromium does not start as root otherwise
  chromium --headless "${sandbox[@]}" --disable-background-networking --hide-scrollbars --accept-lang=en \
    --user-data-dir=profile --window-size="$size" --screenshot="$name.png" "$server$address" &>chromium.log
  keep "$name"
}

first_page() { get "$3" | pdftoppm -png -singlefile -scale-to "$2" - "$1"; }

page portal 1280,614 '/?power_kw=45&speed_rpm=1485&machine=mixer&motor_frame=225M&driven_shaft_mm=55&tag=M-101'
page enquiry 1280,1195 '/drive-lists?sample=enquiry'

first_page letter 1053 "$(get 'quotes?reference=SAMPLE-RFQ-1' | jq -r '.quotes[-1].name')/pdf?calculationSheets=false"
keep letter

first_page drawing 900 \
  'couplings/habix/92sha/65/drawing/file?format=DRAWING_FORMAT_PDF&bores.driverShaftMm=60&bores.drivenShaftMm=55'
keep drawing

for series in $(get 'series?pageSize=100' | jq -r '.series[].id'); do
  first_page "series-$series" 140 "series/$series/picture?format=DRAWING_FORMAT_PDF"
  sha256sum "series-$series.png" >>pictures.txt
done
mapfile -t distinct < <(awk '!seen[$1]++ { print $2 }' pictures.txt)
montage "${distinct[@]}" -tile 6x -geometry +5+5 pictures.png
keep pictures
