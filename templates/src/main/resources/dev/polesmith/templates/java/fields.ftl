<#-- One channel's coefficients, state and buffers. -->
<#import "/common.ftl" as common>
<@common.blocks members.fields "    " "//"/>

<#if members.keepsSampleRate>
    private final double sampleRate;
</#if>
<#list setters as setter>
    private volatile double ${setter.field} = ${setter.initial};
</#list>
<#if members.tuning?has_content>
    private volatile boolean retuneDue = true;
</#if>
<#if members.glides>
    private boolean gliding = true;
</#if>
<#list buffers as buffer>
    private final double[] ${buffer.name} = new double[BLOCK<#if buffer.interleaved> * WIDTH</#if>];
</#list>
