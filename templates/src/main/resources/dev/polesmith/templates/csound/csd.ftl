<CsoundSynthesizer>
<CsOptions>
-odac -d
</CsOptions>
<CsInstruments>
<#include "header.ftl">

sr = ${rate}
ksmps = 32
nchnls = 2
0dbfs = 1

<#include "opcode.ftl">

<#assign heard = outputs?chunk(inputs?size)>
; Plays a sawtooth and noise through the filter. p4 is the level and p5 the pitch in Hz.
<#if heard?size gt 1>
; p6 is the output to hear.
</#if>
instr 1
  aIn = vco2(p4, p5) + rand:a(p4 / 2)
<#list sweeps as sweep>
  ${sweep.variable} ${sweep.opcode} ${sweep.start}, p3 / 2, ${sweep.turn}, p3 / 2, ${sweep.start}
</#list>
  ${outputs?join(", ")} ${name} <#list inputs as input>aIn<#sep>, </#list><#list controls as control>, ${control}</#list>
<#if heard?size gt 1>
<#list heard as channels>
  ${channels?is_first?then("if", "elseif")} p6 == ${channels?counter} then
    aOut = ${channels[0]}
</#list>
  endif
<#elseif outputs[0] != "aOut">
  aOut = ${outputs[0]}
</#if>
  aOut linen aOut, 0.05, p3, 0.3
  outs aOut, aOut
endin
</CsInstruments>
<CsScore>
; instrument, start, length, level, pitch<#if heard?size gt 1>, output</#if>
<#list heard as channels>
i 1 ${channels?is_first?then("0", "+")} 4 0.15 110<#if heard?size gt 1> ${channels?counter}</#if>
</#list>
</CsScore>
</CsoundSynthesizer>
