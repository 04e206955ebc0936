<#-- One channel's coefficients, state and buffers. -->
<#import "/common.ftl" as common>
<@common.blocks fields "    " "//"/>

<#if keepsSampleRate>
    private final double sampleRate;
</#if>
<#list setters as setter>
    private volatile double ${setter.field} = ${setter.initial};
</#list>
<#if tuning?has_content>
    private volatile boolean retuneDue = true;
</#if>
<#list buffers as buffer, sound>
    private final double[] ${buffer} = new double[BLOCK<#if lanes && sound> * WIDTH</#if>];
</#list>
