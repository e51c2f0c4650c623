<?xml version="1.0"?>
<property-set xmlns="http://mcc.lip6.fr/">
  <property>
    <id>enough</id>
    <description>There is dough for the oven.</description>
    <formula><all-paths><globally><disjunction>
      <integer-le>
        <integer-constant>2</integer-constant>
        <tokens-count><place>dough</place><place>oven</place></tokens-count>
      </integer-le>
      <negation><is-fireable><transition>bake</transition></is-fireable></negation>
    </disjunction></globally></all-paths></formula>
  </property>
  <property><id>alarms</id><formula><place-bound><place>alarm</place></place-bound></formula></property>
</property-set>
