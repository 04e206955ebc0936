class:: ${name}
summary:: ${help.summary}
categories:: UGens>Filters>Polesmith

description::
<#list help.about as line>
${line}

</#list>
A NaN or infinite input sample counts as zero.<#if controls?has_content> Each control is clamped to its range.</#if>

<#list help.origin as line>
${line}
</#list>

classmethods::
private:: new1, atRate<#if !plugin>, atControlRate</#if>

method:: ar, kr
With kr, the filter runs at the control rate, and its frequencies are held below half of that.

argument:: in
<#if help.inputs?has_content>An array of ${help.inputs}, or one signal for them all.<#elseif multichannel>An array of ${channels} signals, or one signal for all channels.<#else>The signal to filter.</#if>
<#list controls as control>

argument:: ${control.name}
${control.range}.<#if multichannel> An array gives each channel its own value.</#if>
</#list>

argument:: ${sound.mul}
The output is multiplied by this.

argument:: ${sound.add}
Then this is added to it.

returns::
<#if help.several>An array of ${help.signals} signals, by output and then by channel.<#else>The filtered signal.</#if>

examples::

code::
// Noise through the filter
{ ${name}.ar(PinkNoise.ar(0.1))<#if help.several>.first</#if> ! 2 }.play;
<#if controls?has_content>
<#assign knob = controls?first>

// Move the mouse from left to right to sweep ${knob.name}.
{ ${name}.ar(Saw.ar(110, 0.1), MouseX.kr(${knob.min}, ${knob.max}, \<#if knob.logarithmic>exponential<#else>linear</#if>))<#if help.several>.first</#if> ! 2 }.play;
</#if>
::
