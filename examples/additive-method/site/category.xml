<?xml version="1.0" encoding="UTF-8"?>
<site>
   <category-def name="methods" label="Reserving methods"/>
   <feature id="org.example.additive.feature">
      <category name="methods"/>
   </feature>
</site>
