<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.runoff.core.reservingMethods">
    <method id="flat-share" name="Flat share" version="1" class="org.runoff.journeys.FlatShare"
            description="Reserves a share of what has been paid. It knows Runoff only by its API.">
      <parameter name="share" label="Share" type="decimal" default="0.5" min="0" help="The share to reserve."/>
    </method>
  </extension>
</plugin>
