<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="rock" tilewidth="48" tileheight="48" tilecount="40" columns="8">
  <properties>
    <property name="normalMap" type="file" value="rock-normals.png" />
  </properties>
  <image source="rock.png" width="384" height="240" />
  <tile id="0" type="ground" />
  <tile id="1" type="ground" />
  <tile id="2" type="ground" />
  <tile id="3" type="ground" />
  <tile id="4" type="ground" />
  <tile id="5" type="ground" />
  <tile id="6" type="ground" />
  <tile id="7" type="ground" />
  <tile id="8" type="ground" />
  <tile id="9" type="ground" />
  <tile id="10" type="ground" />
  <tile id="11" type="ground" />
  <tile id="12" type="ground" />
  <tile id="13" type="ground" />
  <tile id="14" type="ground" />
  <tile id="15" type="ground" />
  <tile id="16" type="ground">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="0,48 48,0 48,48" />
      </object>
    </objectgroup>
  </tile>
  <tile id="17" type="ground">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="0,0 48,48 0,48" />
      </object>
    </objectgroup>
  </tile>
  <tile id="18" type="ground">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="0,48 48,24 48,48" />
      </object>
    </objectgroup>
  </tile>
  <tile id="19" type="ground">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="0,24 48,0 48,48 0,48" />
      </object>
    </objectgroup>
  </tile>
  <tile id="20" type="ground">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="0,0 48,24 48,48 0,48" />
      </object>
    </objectgroup>
  </tile>
  <tile id="21" type="ground">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="0,24 48,48 0,48" />
      </object>
    </objectgroup>
  </tile>
  <tile id="22" type="ground" />
  <tile id="23" type="ground" />
  <tile id="24" type="ground" />
  <tile id="25" type="ground" />
  <tile id="26" type="ground" />
  <tile id="27" type="ground" />
  <tile id="28" type="ground" />
  <tile id="29" type="ground" />
  <tile id="30" type="ground" />
  <tile id="31" type="ground" />
  <tile id="32" type="plank">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="0,0 48,0 48,14 0,14" />
      </object>
    </objectgroup>
  </tile>
  <tile id="33" type="spikes">
    <objectgroup>
      <object id="1" x="0" y="0">
        <polygon points="8,28 40,28 40,48 8,48" />
      </object>
    </objectgroup>
  </tile>
</tileset>
