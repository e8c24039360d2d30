<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="slabs" tilewidth="58" tileheight="70" tilecount="7" columns="7">
  <tileoffset x="0" y="12" />
  <image source="slabs.png" width="406" height="70" />
  <tile id="0" type="sea" />
  <tile id="1" type="sand" />
  <tile id="2" type="meadow" />
  <tile id="3" type="wood" />
  <tile id="4" type="pines" />
  <tile id="5" type="mountain" />
  <tile id="6" type="village" />
</tileset>
