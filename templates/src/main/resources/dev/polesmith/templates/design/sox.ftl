<#list chains[0].steps as step><#if step.kind == "delay">pad ${step.values[0]}s<#else>biquad ${step.values[0..2]?join(" ")} 1 ${step.values[3..4]?join(" ")}</#if><#sep> </#list>
