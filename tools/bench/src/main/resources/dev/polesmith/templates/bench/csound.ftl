<CsoundSynthesizer>
<CsInstruments>
sr = ${rate}
ksmps = ${block}
nchnls = 1
0dbfs = 1

<#if !plugin>
#include "filter/${name}.udo"
</#if>

; Loops the signals, without interpolation.
instr 1
<#list 0..sweeps as signal>
  gaSignal${signal} diskin2 "${signal}.wav", 1, 0, 1, 0, 1
</#list>
endin

instr 2
<#if patch == "ours">
<#list controls as control>
<#if control.signal == 0>
  kControl${control?index} init ${control.initial}
</#if>
</#list>
  <#list 1..results as result>aOut${result}<#sep>, </#list> ${name} <#list 1..channels as channel>gaSignal0<#sep>, </#list><#list controls as control>, <#if control.signal == 0>kControl${control?index}<#else>gaSignal${control.signal}</#if></#list>
<#elseif patch == "peer" && race == "svf">
  kFreq, kQ init ${controls[0].initial}, ${controls[1].initial}
  aOut1 zdf_2pole gaSignal0, kFreq, kQ
<#elseif patch == "peer" && race == "sweep">
  aFirst zdf_2pole gaSignal0, gaSignal1, 0.5412
  aOut1 zdf_2pole aFirst, gaSignal1, 1.3066
<#elseif patch == "peer" && race == "ladder">
  kFreq init ${controls[0].initial}
  aOut1 moogladder gaSignal0, kFreq, 0.75
<#elseif patch == "peer">
  aZero, aHuge, aMinusHuge init 0, 1e100, -1e100
  aSignal = ${guard?replace("aIn", "gaSignal0")}
  aOut1 clfilt aSignal, ${cutoff}, 0, ${2 * biquads?size}
</#if>
<#list 1..results as result>
  out <#if patch == "empty">gaSignal0<#else>aOut${result}</#if>
</#list>
endin
</CsInstruments>
<CsScore>
i 1 0 ${seconds}
<#list 1..copies as copy>
i 2 0 ${seconds}
</#list>
</CsScore>
</CsoundSynthesizer>
