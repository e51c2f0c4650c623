<?xml version="1.0"?>
<property-set xmlns="http://mcc.lip6.fr/">
  <property><id>reached</id><formula><exists-path><finally>
    <conjunction><integer-le><integer-constant>1</integer-constant><tokens-count><place>busy</place></tokens-count></integer-le>
    <integer-le><tokens-count><place>idle</place></tokens-count><tokens-count><place>lock</place></tokens-count></integer-le></conjunction>
  </finally></exists-path></formula></property>
  <property><id>kept</id><formula><all-paths><globally>
    <disjunction><negation><is-fireable><transition>leave</transition></is-fireable></negation>
    <integer-le><tokens-count><place>lock</place></tokens-count><integer-constant>0</integer-constant></integer-le></disjunction>
  </globally></all-paths></formula></property>
  <property><id>deadlock</id><formula><exists-path><finally>
    <deadlock/>
  </finally></exists-path></formula></property>
  <property><id>bound</id><formula><place-bound><place>waiting</place><place>busy</place></place-bound></formula></property>
  <property><id>safe</id><formula><k-safe><integer-constant>1</integer-constant></k-safe></formula></property>
  <property><id>quasilive</id><formula><quasi-liveness/></formula></property>
  <property><id>live</id><formula><liveness/></formula></property>
</property-set>
