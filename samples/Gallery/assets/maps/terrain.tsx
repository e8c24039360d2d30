<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="terrain" tilewidth="32" tileheight="32" tilecount="176" columns="16">
  <image source="terrain.png" width="512" height="352" />
  <tile id="0" type="water">
    <properties>
      <property name="swim" type="bool" value="true" />
    </properties>
  </tile>
  <tile id="4" type="water">
    <properties>
      <property name="swim" type="bool" value="true" />
    </properties>
    <animation>
      <frame tileid="4" duration="290" />
      <frame tileid="5" duration="290" />
      <frame tileid="6" duration="290" />
      <frame tileid="7" duration="290" />
    </animation>
  </tile>
  <tile id="8" type="water">
    <properties>
      <property name="swim" type="bool" value="true" />
    </properties>
    <animation>
      <frame tileid="8" duration="360" />
      <frame tileid="9" duration="360" />
      <frame tileid="10" duration="360" />
      <frame tileid="11" duration="360" />
    </animation>
  </tile>
  <tile id="16" type="tuft" />
  <tile id="17" type="daisies" />
  <tile id="18" type="poppies" />
  <tile id="19" type="shell" />
  <tile id="20" type="lily" />
  <tile id="21" type="pier" />
  <tile id="22" type="bush">
    <properties>
      <property name="solid" type="bool" value="true" />
    </properties>
  </tile>
  <tile id="23" type="rock">
    <properties>
      <property name="solid" type="bool" value="true" />
    </properties>
  </tile>
  <tile id="24" type="fence">
    <properties>
      <property name="solid" type="bool" value="true" />
    </properties>
  </tile>
  <tile id="49" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="50" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="51" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="52" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="53" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="54" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="55" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="56" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="57" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="58" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="59" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="60" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="61" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="62" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="63" type="sand">
    <properties>
      <property name="speed" type="float" value="0.8" />
    </properties>
  </tile>
  <tile id="65" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="66" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="67" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="68" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="69" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="70" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="71" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="72" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="73" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="74" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="75" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="76" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="77" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="78" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="79" type="grass">
    <properties>
      <property name="speed" type="float" value="1" />
    </properties>
  </tile>
  <tile id="81" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="82" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="83" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="84" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="85" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="86" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="87" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="88" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="89" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="90" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="91" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="92" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="93" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="94" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="95" type="path">
    <properties>
      <property name="speed" type="float" value="1.25" />
    </properties>
  </tile>
  <tile id="97" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="98" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="99" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="100" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="101" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="102" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="103" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="104" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="105" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="106" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="107" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="108" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="109" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="110" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="111" type="field">
    <properties>
      <property name="speed" type="float" value="0.6" />
    </properties>
  </tile>
  <tile id="113" type="surf">
    <animation>
      <frame tileid="113" duration="240" />
      <frame tileid="129" duration="240" />
      <frame tileid="145" duration="240" />
      <frame tileid="161" duration="240" />
      <frame tileid="145" duration="240" />
      <frame tileid="129" duration="240" />
    </animation>
  </tile>
  <tile id="114" type="surf">
    <animation>
      <frame tileid="114" duration="240" />
      <frame tileid="130" duration="240" />
      <frame tileid="146" duration="240" />
      <frame tileid="162" duration="240" />
      <frame tileid="146" duration="240" />
      <frame tileid="130" duration="240" />
    </animation>
  </tile>
  <tile id="115" type="surf">
    <animation>
      <frame tileid="115" duration="240" />
      <frame tileid="131" duration="240" />
      <frame tileid="147" duration="240" />
      <frame tileid="163" duration="240" />
      <frame tileid="147" duration="240" />
      <frame tileid="131" duration="240" />
    </animation>
  </tile>
  <tile id="116" type="surf">
    <animation>
      <frame tileid="116" duration="240" />
      <frame tileid="132" duration="240" />
      <frame tileid="148" duration="240" />
      <frame tileid="164" duration="240" />
      <frame tileid="148" duration="240" />
      <frame tileid="132" duration="240" />
    </animation>
  </tile>
  <tile id="117" type="surf">
    <animation>
      <frame tileid="117" duration="240" />
      <frame tileid="133" duration="240" />
      <frame tileid="149" duration="240" />
      <frame tileid="165" duration="240" />
      <frame tileid="149" duration="240" />
      <frame tileid="133" duration="240" />
    </animation>
  </tile>
  <tile id="118" type="surf">
    <animation>
      <frame tileid="118" duration="240" />
      <frame tileid="134" duration="240" />
      <frame tileid="150" duration="240" />
      <frame tileid="166" duration="240" />
      <frame tileid="150" duration="240" />
      <frame tileid="134" duration="240" />
    </animation>
  </tile>
  <tile id="119" type="surf">
    <animation>
      <frame tileid="119" duration="240" />
      <frame tileid="135" duration="240" />
      <frame tileid="151" duration="240" />
      <frame tileid="167" duration="240" />
      <frame tileid="151" duration="240" />
      <frame tileid="135" duration="240" />
    </animation>
  </tile>
  <tile id="120" type="surf">
    <animation>
      <frame tileid="120" duration="240" />
      <frame tileid="136" duration="240" />
      <frame tileid="152" duration="240" />
      <frame tileid="168" duration="240" />
      <frame tileid="152" duration="240" />
      <frame tileid="136" duration="240" />
    </animation>
  </tile>
  <tile id="121" type="surf">
    <animation>
      <frame tileid="121" duration="240" />
      <frame tileid="137" duration="240" />
      <frame tileid="153" duration="240" />
      <frame tileid="169" duration="240" />
      <frame tileid="153" duration="240" />
      <frame tileid="137" duration="240" />
    </animation>
  </tile>
  <tile id="122" type="surf">
    <animation>
      <frame tileid="122" duration="240" />
      <frame tileid="138" duration="240" />
      <frame tileid="154" duration="240" />
      <frame tileid="170" duration="240" />
      <frame tileid="154" duration="240" />
      <frame tileid="138" duration="240" />
    </animation>
  </tile>
  <tile id="123" type="surf">
    <animation>
      <frame tileid="123" duration="240" />
      <frame tileid="139" duration="240" />
      <frame tileid="155" duration="240" />
      <frame tileid="171" duration="240" />
      <frame tileid="155" duration="240" />
      <frame tileid="139" duration="240" />
    </animation>
  </tile>
  <tile id="124" type="surf">
    <animation>
      <frame tileid="124" duration="240" />
      <frame tileid="140" duration="240" />
      <frame tileid="156" duration="240" />
      <frame tileid="172" duration="240" />
      <frame tileid="156" duration="240" />
      <frame tileid="140" duration="240" />
    </animation>
  </tile>
  <tile id="125" type="surf">
    <animation>
      <frame tileid="125" duration="240" />
      <frame tileid="141" duration="240" />
      <frame tileid="157" duration="240" />
      <frame tileid="173" duration="240" />
      <frame tileid="157" duration="240" />
      <frame tileid="141" duration="240" />
    </animation>
  </tile>
  <tile id="126" type="surf">
    <animation>
      <frame tileid="126" duration="240" />
      <frame tileid="142" duration="240" />
      <frame tileid="158" duration="240" />
      <frame tileid="174" duration="240" />
      <frame tileid="158" duration="240" />
      <frame tileid="142" duration="240" />
    </animation>
  </tile>
  <wangsets>
    <wangset name="Shallows" type="corner" tile="-1">
      <wangcolor name="Shallows" color="#ff0000" tile="-1" probability="1" />
      <wangtile tileid="33" wangid="0,0,0,0,0,0,0,1" />
      <wangtile tileid="34" wangid="0,1,0,0,0,0,0,0" />
      <wangtile tileid="35" wangid="0,1,0,0,0,0,0,1" />
      <wangtile tileid="36" wangid="0,0,0,0,0,1,0,0" />
      <wangtile tileid="37" wangid="0,0,0,0,0,1,0,1" />
      <wangtile tileid="38" wangid="0,1,0,0,0,1,0,0" />
      <wangtile tileid="39" wangid="0,1,0,0,0,1,0,1" />
      <wangtile tileid="40" wangid="0,0,0,1,0,0,0,0" />
      <wangtile tileid="41" wangid="0,0,0,1,0,0,0,1" />
      <wangtile tileid="42" wangid="0,1,0,1,0,0,0,0" />
      <wangtile tileid="43" wangid="0,1,0,1,0,0,0,1" />
      <wangtile tileid="44" wangid="0,0,0,1,0,1,0,0" />
      <wangtile tileid="45" wangid="0,0,0,1,0,1,0,1" />
      <wangtile tileid="46" wangid="0,1,0,1,0,1,0,0" />
      <wangtile tileid="47" wangid="0,1,0,1,0,1,0,1" />
    </wangset>
    <wangset name="Surf" type="corner" tile="-1">
      <wangcolor name="Surf" color="#ff0000" tile="-1" probability="1" />
      <wangtile tileid="113" wangid="0,0,0,0,0,0,0,1" />
      <wangtile tileid="114" wangid="0,1,0,0,0,0,0,0" />
      <wangtile tileid="115" wangid="0,1,0,0,0,0,0,1" />
      <wangtile tileid="116" wangid="0,0,0,0,0,1,0,0" />
      <wangtile tileid="117" wangid="0,0,0,0,0,1,0,1" />
      <wangtile tileid="118" wangid="0,1,0,0,0,1,0,0" />
      <wangtile tileid="119" wangid="0,1,0,0,0,1,0,1" />
      <wangtile tileid="120" wangid="0,0,0,1,0,0,0,0" />
      <wangtile tileid="121" wangid="0,0,0,1,0,0,0,1" />
      <wangtile tileid="122" wangid="0,1,0,1,0,0,0,0" />
      <wangtile tileid="123" wangid="0,1,0,1,0,0,0,1" />
      <wangtile tileid="124" wangid="0,0,0,1,0,1,0,0" />
      <wangtile tileid="125" wangid="0,0,0,1,0,1,0,1" />
      <wangtile tileid="126" wangid="0,1,0,1,0,1,0,0" />
      <wangtile tileid="127" wangid="0,1,0,1,0,1,0,1" />
    </wangset>
    <wangset name="Sand" type="corner" tile="-1">
      <wangcolor name="Sand" color="#ff0000" tile="-1" probability="1" />
      <wangtile tileid="49" wangid="0,0,0,0,0,0,0,1" />
      <wangtile tileid="50" wangid="0,1,0,0,0,0,0,0" />
      <wangtile tileid="51" wangid="0,1,0,0,0,0,0,1" />
      <wangtile tileid="52" wangid="0,0,0,0,0,1,0,0" />
      <wangtile tileid="53" wangid="0,0,0,0,0,1,0,1" />
      <wangtile tileid="54" wangid="0,1,0,0,0,1,0,0" />
      <wangtile tileid="55" wangid="0,1,0,0,0,1,0,1" />
      <wangtile tileid="56" wangid="0,0,0,1,0,0,0,0" />
      <wangtile tileid="57" wangid="0,0,0,1,0,0,0,1" />
      <wangtile tileid="58" wangid="0,1,0,1,0,0,0,0" />
      <wangtile tileid="59" wangid="0,1,0,1,0,0,0,1" />
      <wangtile tileid="60" wangid="0,0,0,1,0,1,0,0" />
      <wangtile tileid="61" wangid="0,0,0,1,0,1,0,1" />
      <wangtile tileid="62" wangid="0,1,0,1,0,1,0,0" />
      <wangtile tileid="63" wangid="0,1,0,1,0,1,0,1" />
    </wangset>
    <wangset name="Grass" type="corner" tile="-1">
      <wangcolor name="Grass" color="#ff0000" tile="-1" probability="1" />
      <wangtile tileid="65" wangid="0,0,0,0,0,0,0,1" />
      <wangtile tileid="66" wangid="0,1,0,0,0,0,0,0" />
      <wangtile tileid="67" wangid="0,1,0,0,0,0,0,1" />
      <wangtile tileid="68" wangid="0,0,0,0,0,1,0,0" />
      <wangtile tileid="69" wangid="0,0,0,0,0,1,0,1" />
      <wangtile tileid="70" wangid="0,1,0,0,0,1,0,0" />
      <wangtile tileid="71" wangid="0,1,0,0,0,1,0,1" />
      <wangtile tileid="72" wangid="0,0,0,1,0,0,0,0" />
      <wangtile tileid="73" wangid="0,0,0,1,0,0,0,1" />
      <wangtile tileid="74" wangid="0,1,0,1,0,0,0,0" />
      <wangtile tileid="75" wangid="0,1,0,1,0,0,0,1" />
      <wangtile tileid="76" wangid="0,0,0,1,0,1,0,0" />
      <wangtile tileid="77" wangid="0,0,0,1,0,1,0,1" />
      <wangtile tileid="78" wangid="0,1,0,1,0,1,0,0" />
      <wangtile tileid="79" wangid="0,1,0,1,0,1,0,1" />
    </wangset>
    <wangset name="Path" type="corner" tile="-1">
      <wangcolor name="Path" color="#ff0000" tile="-1" probability="1" />
      <wangtile tileid="81" wangid="0,0,0,0,0,0,0,1" />
      <wangtile tileid="82" wangid="0,1,0,0,0,0,0,0" />
      <wangtile tileid="83" wangid="0,1,0,0,0,0,0,1" />
      <wangtile tileid="84" wangid="0,0,0,0,0,1,0,0" />
      <wangtile tileid="85" wangid="0,0,0,0,0,1,0,1" />
      <wangtile tileid="86" wangid="0,1,0,0,0,1,0,0" />
      <wangtile tileid="87" wangid="0,1,0,0,0,1,0,1" />
      <wangtile tileid="88" wangid="0,0,0,1,0,0,0,0" />
      <wangtile tileid="89" wangid="0,0,0,1,0,0,0,1" />
      <wangtile tileid="90" wangid="0,1,0,1,0,0,0,0" />
      <wangtile tileid="91" wangid="0,1,0,1,0,0,0,1" />
      <wangtile tileid="92" wangid="0,0,0,1,0,1,0,0" />
      <wangtile tileid="93" wangid="0,0,0,1,0,1,0,1" />
      <wangtile tileid="94" wangid="0,1,0,1,0,1,0,0" />
      <wangtile tileid="95" wangid="0,1,0,1,0,1,0,1" />
    </wangset>
    <wangset name="Field" type="corner" tile="-1">
      <wangcolor name="Field" color="#ff0000" tile="-1" probability="1" />
      <wangtile tileid="97" wangid="0,0,0,0,0,0,0,1" />
      <wangtile tileid="98" wangid="0,1,0,0,0,0,0,0" />
      <wangtile tileid="99" wangid="0,1,0,0,0,0,0,1" />
      <wangtile tileid="100" wangid="0,0,0,0,0,1,0,0" />
      <wangtile tileid="101" wangid="0,0,0,0,0,1,0,1" />
      <wangtile tileid="102" wangid="0,1,0,0,0,1,0,0" />
      <wangtile tileid="103" wangid="0,1,0,0,0,1,0,1" />
      <wangtile tileid="104" wangid="0,0,0,1,0,0,0,0" />
      <wangtile tileid="105" wangid="0,0,0,1,0,0,0,1" />
      <wangtile tileid="106" wangid="0,1,0,1,0,0,0,0" />
      <wangtile tileid="107" wangid="0,1,0,1,0,0,0,1" />
      <wangtile tileid="108" wangid="0,0,0,1,0,1,0,0" />
      <wangtile tileid="109" wangid="0,0,0,1,0,1,0,1" />
      <wangtile tileid="110" wangid="0,1,0,1,0,1,0,0" />
      <wangtile tileid="111" wangid="0,1,0,1,0,1,0,1" />
    </wangset>
  </wangsets>
</tileset>
