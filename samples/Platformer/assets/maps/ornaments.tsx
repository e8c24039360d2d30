<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="ornaments" tilewidth="240" tileheight="216" tilecount="10" columns="0">
  <tile id="0" type="">
    <image source="ornaments/tree.png" width="176" height="216" />
  </tile>
  <tile id="1" type="">
    <image source="ornaments/bush.png" width="96" height="44" />
  </tile>
  <tile id="2" type="">
    <image source="ornaments/flowers.png" width="48" height="32" />
  </tile>
  <tile id="3" type="">
    <image source="ornaments/grass.png" width="40" height="20" />
  </tile>
  <tile id="4" type="">
    <image source="ornaments/crystals.png" width="48" height="44" />
  </tile>
  <tile id="5" type="">
    <image source="ornaments/toadstools.png" width="40" height="28" />
  </tile>
  <tile id="6" type="">
    <image source="ornaments/stalactites.png" width="48" height="60" />
  </tile>
  <tile id="7" type="lift">
    <image source="ornaments/lift.png" width="96" height="24" />
  </tile>
  <tile id="8" type="goal">
    <image source="ornaments/cave-mouth.png" width="240" height="176" />
  </tile>
  <tile id="9" type="goal">
    <image source="ornaments/ember.png" width="96" height="120" />
  </tile>
</tileset>
