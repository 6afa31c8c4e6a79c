<?xml version="1.0" encoding="UTF-8"?>
<site>
   <category-def name="runoff" label="Runoff">
      <description>The workbench, its methods and its optional readers.</description>
   </category-def>
   <category-def name="authors" label="Runoff for authors of methods">
      <description>What a method's build needs beside the product. Users need none of it.</description>
   </category-def>

   <feature id="org.runoff.platform.feature">
      <category name="runoff"/>
   </feature>
   <feature id="org.runoff.workbench.feature">
      <category name="runoff"/>
   </feature>
   <feature id="org.runoff.methods.feature">
      <category name="runoff"/>
   </feature>
   <feature id="org.runoff.duckdb.feature">
      <category name="runoff"/>
   </feature>
   <feature id="org.runoff.testkit.feature">
      <category name="authors"/>
   </feature>
</site>
