<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.additive.feature" label="Additive Loss Ratio Method" version="1.0.0.qualifier"
      provider-name="Example">
   <description>Adds the additive loss ratio method to Runoff.</description>
   <license url="https://www.eclipse.org/legal/epl-2.0/">This method is made available under the Eclipse Public License 2.0.</license>

   <plugin id="org.example.additive" version="0.0.0"/>
</feature>
