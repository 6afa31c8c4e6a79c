<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.runoff.ui.study" name="Study" extensions="runoff" icon="icons/study.svg"
            class="org.runoff.ui.internal.editor.StudyEditor"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.runoff.ui.studyInput" class="org.runoff.ui.internal.StudyInputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.runoff.ui.category" name="Reserving"/>
    <command id="org.runoff.ui.open" name="Open" categoryId="org.runoff.ui.category"
             description="Open a study, or start one from a data file"
             defaultHandler="org.runoff.ui.internal.OpenHandler"/>
    <command id="org.runoff.ui.run" name="Run" categoryId="org.runoff.ui.category"
             description="Run what the page computes"/>
    <command id="org.runoff.ui.stop" name="Stop" categoryId="org.runoff.ui.category"
             description="Stop the run, and keep what is done"/>
    <command id="org.runoff.ui.nextPage" name="Next Page" categoryId="org.runoff.ui.category"
             description="Show the next page of the study"/>
    <command id="org.runoff.ui.previousPage" name="Previous Page" categoryId="org.runoff.ui.category"
             description="Show the previous page of the study"/>
    <command id="org.runoff.ui.exportWorkbook" name="Export Workbook" categoryId="org.runoff.ui.category"
             description="Write the report as an Excel workbook"/>
    <command id="org.runoff.ui.exportWebPage" name="Export Web Page" categoryId="org.runoff.ui.category"
             description="Write the report as one web page"/>
    <command id="org.runoff.ui.exportClaimReserves" name="Export Claim Reserves" categoryId="org.runoff.ui.category"
             description="Write the reserve of each open claim as CSV"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.runoff.ui.open" icon="icons/open.svg"/>
    <image commandId="org.runoff.ui.run" icon="icons/run.svg"/>
    <image commandId="org.runoff.ui.stop" icon="icons/stop.svg"/>
  </extension>
</plugin>
