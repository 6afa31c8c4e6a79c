<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.runoff.core.reservingMethods">
    <method id="broken" name="Broken method" version="1.0" class="org.runoff.ui.internal.editor.BrokenMethod"
            description="Throws, as a third party's method might.">
      <parameter name="message" label="Message" type="text" default="out of order" help="What it throws."/>
    </method>
  </extension>
</fragment>
