<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.runoff.core.reservingMethods">
      <method id="additive" name="Additive loss ratio" version="1" class="org.example.additive.AdditiveMethod"
            description="Predicts each future cell as its claim period's volume times the loss ratio seen in that development period. It suits young periods whose payments say little yet.">
         <needs data="reportedCounts" optional="true"/>
         <needs data="premiums" optional="true"/>
         <needs data="exposures" optional="true"/>
         <parameter name="volume" label="Volume" type="choice" default="claims"
               help="What payments are proportional to: the claims reported in the first development period, the premium or the exposure.">
            <choice value="claims"/>
            <choice value="premium"/>
            <choice value="exposure"/>
         </parameter>
         <parameter name="diagonals" label="Latest diagonals" type="integer" min="1"
               help="How many of the latest diagonals the loss ratios rest on. All of them, if empty."/>
      </method>
   </extension>
</plugin>
