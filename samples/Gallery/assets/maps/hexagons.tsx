<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="hexagons" tilewidth="52" tileheight="82" tilecount="7" columns="7">
  <tileoffset x="0" y="12" />
  <image source="hexagons.png" width="364" height="82" />
  <tile id="0" type="sea" />
  <tile id="1" type="sand" />
  <tile id="2" type="meadow" />
  <tile id="3" type="wood" />
  <tile id="4" type="pines" />
  <tile id="5" type="mountain" />
  <tile id="6" type="village" />
</tileset>
