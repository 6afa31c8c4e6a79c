<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.runoff.io.queryEngines">
      <engine class="org.runoff.io.duckdb.internal.DuckDbEngine"/>
   </extension>
</plugin>
