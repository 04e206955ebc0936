# ${name}, for a sample rate of ${rate} Hz<#list controls as control>, ${control}</#list>.
<#list chains as chain>
<#if split>
Channel: ${chain.channels[0] + 1}
</#if>
<#list chain.steps as step>
<#if step.kind == "gain">
Preamp: ${step.values[0]} dB
<#elseif step.kind == "delay">
Delay: ${step.values[0]} samples
<#elseif step.kind == "convolution">
Filter: ON IIR Order ${step.values?size - 1} Coefficients ${step.values?join(" ")} 1<#list step.values[1..] as tap> 0</#list>
<#else>
Filter: ON IIR Order 2 Coefficients ${step.values[0..2]?join(" ")} 1 ${step.values[3..4]?join(" ")}
</#if>
</#list>
</#list>
<#if split>
Channel: all
</#if>
