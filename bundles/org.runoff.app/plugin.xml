<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.runoff.app.internal.WorkbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Runoff" application="org.runoff.app.workbench">
      <property name="appName" value="Runoff"/>
      <property name="preferenceCustomization" value="branding/preferences.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.runoff.app.perspective" name="Reserving" class="org.runoff.app.internal.ReservingPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.runoff.ui.open" label="Open..." mnemonic="O"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
