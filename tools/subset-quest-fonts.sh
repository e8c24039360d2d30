#!/usr/bin/env bash
# Cuts Quest's fonts down to its translations, and to the alphabets that a player's name may use. Run it after a change to the Japanese.
# It needs Debian's libharfbuzz-bin, fonts-noto-core and fonts-noto-cjk.
set -euo pipefail
cd "$(dirname "$0")/../samples/Quest/assets"
noto=/usr/share/fonts/truetype/noto

subset() {
    hb-subset "$2" --output-file="fonts/$1.ttf" --no-hinting --name-IDs=0,1,2,4,6,13,14 "${@:3}"
}

subset serif "$noto/NotoSerif-Bold.ttf" --unicodes=20-7e,a0-17f,2019,2026 --layout-features=kern
subset kufi "$noto/NotoKufiArabic-Regular.ttf" --unicodes=60c,61b,61f,621-652,660-669
subset japanese /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc --face-index=0 --layout-features=kern,ccmp \
    --text="$(cat lang/ja.json) 日本語" --unicodes+=3000-3002,3041-3096,30a1-30fc
