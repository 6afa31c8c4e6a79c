<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
   <extension point="org.runoff.core.reservingMethods">
      <method id="faulty" name="Faulty" version="1" class="org.runoff.testkit.FaultyMethod">
         <parameter name="fault" type="text" help="Which clause of the contract to break."/>
      </method>
      <method id="misdeclared" name="Misdeclared" version="1" class="org.runoff.testkit.FaultyMethod">
         <parameter name="size" type="integer" default="large" help="A default of the wrong type."/>
      </method>
   </extension>
</fragment>
