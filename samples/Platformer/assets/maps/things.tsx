<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="things" tilewidth="64" tileheight="64" tilecount="36" columns="6">
  <image source="things.png" width="384" height="384" />
  <tile id="0" type="coin">
    <animation>
      <frame tileid="0" duration="100" />
      <frame tileid="1" duration="100" />
      <frame tileid="2" duration="100" />
      <frame tileid="3" duration="100" />
      <frame tileid="4" duration="100" />
      <frame tileid="5" duration="100" />
    </animation>
  </tile>
  <tile id="6" type="beetle">
    <animation>
      <frame tileid="6" duration="70" />
      <frame tileid="7" duration="70" />
      <frame tileid="8" duration="70" />
      <frame tileid="9" duration="70" />
      <frame tileid="10" duration="70" />
      <frame tileid="11" duration="70" />
    </animation>
  </tile>
  <tile id="12" type="bat">
    <animation>
      <frame tileid="12" duration="60" />
      <frame tileid="13" duration="60" />
      <frame tileid="14" duration="60" />
      <frame tileid="15" duration="60" />
      <frame tileid="16" duration="60" />
      <frame tileid="17" duration="60" />
    </animation>
  </tile>
  <tile id="18" type="spring">
    <animation>
      <frame tileid="18" duration="110" />
      <frame tileid="19" duration="110" />
      <frame tileid="20" duration="110" />
      <frame tileid="21" duration="110" />
      <frame tileid="22" duration="110" />
      <frame tileid="23" duration="110" />
    </animation>
  </tile>
  <tile id="24" type="checkpoint">
    <animation>
      <frame tileid="24" duration="110" />
      <frame tileid="25" duration="110" />
      <frame tileid="26" duration="110" />
      <frame tileid="27" duration="110" />
      <frame tileid="28" duration="110" />
      <frame tileid="29" duration="110" />
    </animation>
  </tile>
  <tile id="30" type="torch">
    <animation>
      <frame tileid="30" duration="80" />
      <frame tileid="31" duration="80" />
      <frame tileid="32" duration="80" />
      <frame tileid="33" duration="80" />
      <frame tileid="34" duration="80" />
      <frame tileid="35" duration="80" />
    </animation>
  </tile>
</tileset>
