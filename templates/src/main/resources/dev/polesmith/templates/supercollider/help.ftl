<#import "graph.ftl" as sc>
class:: ${name}
summary:: ${summary}
categories:: UGens>Filters>Polesmith

description::
<#list header.about?filter(line -> line?has_content) as line>
${line}

</#list>
A NaN or infinite input sample counts as zero.<#if controls?has_content> Each control is clamped to its range.</#if>

<#list header.origin as line>
${line}
</#list>

classmethods::
private:: new1

method:: ar

argument:: in
<#if channels gt 1>An array of ${channels} signals, or one signal for all channels.<#else>The signal to filter.</#if>
<#list controls as control>

argument:: ${control.name}
${ranges[control?index]}.
</#list>

returns::
<#if results?size * channels gt 1>An array of ${results?size * channels} signals, by output and then by channel.<#else>The filtered signal.</#if>

examples::

code::
// Noise through the filter
{ ${name}.ar(PinkNoise.ar(0.1))<#if results?size * channels gt 1>.first</#if> ! 2 }.play;
<#list controls[0..*1] as control>
<#assign knob = voice.knobs[0]>

// Move the mouse from left to right to sweep ${control.name}.
{ ${name}.ar(Saw.ar(110, 0.1), MouseX.kr(${knob.min}, ${knob.max}, \${knob.movement.logarithmic?then("exponential", "linear")}))<#if results?size * channels gt 1>.first</#if> ! 2 }.play;
</#list>
::
