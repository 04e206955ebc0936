<#macro id chain index>${name}_<#if split>channel${chain.channels[0]}_</#if>${index + 1}</#macro>
# ${name}, for a sample rate of ${rate} Hz<#list controls as control>, ${control}</#list>.
# Add these to a configuration that has your devices.
filters:
<#list chains as chain>
<#list chain.steps as step>
  <@id chain step?index/>:
<#if step.kind == "gain">
    type: Gain
    parameters:
      gain: ${step.values[0]}
<#elseif step.kind == "delay">
    type: Delay
    parameters:
      delay: ${step.values[0]}
      unit: samples
<#elseif step.kind == "convolution">
    type: Conv
    parameters:
      type: Values
      values: [${step.values?join(", ")}]
<#else>
    type: Biquad
    parameters:
      type: Free
<#list ["b0", "b1", "b2", "a1", "a2"] as key>
      ${key}: ${step.values[key?index]}
</#list>
</#if>
</#list>
</#list>
pipeline:
<#list chains as chain>
  - type: Filter
    channels: <#if chain.channels?has_content>[${chain.channels?join(", ")}]<#else>null  # all of them</#if>
    names:
<#list chain.steps as step>
      - <@id chain step?index/>
</#list>
</#list>
