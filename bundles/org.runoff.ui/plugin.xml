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
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.runoff.ui.open" icon="icons/open.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.runoff.ui.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
