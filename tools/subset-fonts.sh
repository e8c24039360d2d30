#!/usr/bin/env bash
# Cuts the Gallery's fonts down to the characters that its text examples show. It needs Debian's python3-fonttools, fonts-noto-core,
# fonts-noto-cjk, fonts-noto-color-emoji and fonts-inter-variable.
set -euo pipefail
cd "$(dirname "$0")/../samples/Gallery"
noto=/usr/share/fonts/truetype/noto

subset() {
    /usr/bin/python3 -m fontTools.subset "$2" --output-file="assets/fonts/$1.ttf" --no-hinting --name-IDs=0,1,2,4,6,13,14 \
        --text="$(cat Examples/Text/*.cs assets/languages.csv) العربية 日本語 ٠١٢٣٤٥٦٧٨٩٫٬٪" "${@:3}"
}

for script in Arabic Hebrew Devanagari Bengali Tamil Thai Khmer; do
    subset "${script,,}" "$noto/NotoSans$script-Regular.ttf"
done
subset cjk /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc --font-number=0 --layout-features=kern,ccmp
subset emoji "$noto/NotoColorEmoji.ttf"
/usr/bin/python3 -m fontTools.subset /usr/share/fonts/truetype/inter-vf/Inter.var.ttf --output-file=assets/fonts/inter.ttf --no-hinting \
    --name-IDs=0,1,2,4,6,13,14 --unicodes=20-7e --layout-features=kern,tnum
