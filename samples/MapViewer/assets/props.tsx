<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="props" tilewidth="104" tileheight="144" tilecount="8" columns="0" objectalignment="bottom">
  <tile id="0" type="tree">
    <image source="props/oak.png" width="64" height="72" />
  </tile>
  <tile id="1" type="tree">
    <image source="props/cherry.png" width="64" height="72" />
  </tile>
  <tile id="2" type="tree">
    <image source="props/pine.png" width="56" height="80" />
  </tile>
  <tile id="3" type="building">
    <image source="props/cottage.png" width="104" height="96" />
  </tile>
  <tile id="4" type="building">
    <image source="props/inn.png" width="104" height="96" />
  </tile>
  <tile id="5" type="building">
    <image source="props/windmill.png" width="104" height="144" />
  </tile>
  <tile id="6" type="building">
    <image source="props/lighthouse.png" width="104" height="144" />
  </tile>
  <tile id="7" type="boat">
    <image source="props/boat.png" width="64" height="72" />
  </tile>
</tileset>
