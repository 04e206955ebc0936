<CsoundSynthesizer>
<CsInstruments>
sr = ${rate}
ksmps = ${block}
nchnls = ${firstChannels?size}
nchnls_i = ${inputs}
0dbfs = 1

#include "${include}"

; p4 is the first input channel and p5 the output channel.
instr 1
  aIn inch p4
<#list audioRate as audio>
  aControl${audio?counter} inch p4 + ${audio?counter}
<#if !audio>
  kControl${audio?counter} downsamp aControl${audio?counter}
</#if>
</#list>
  aOut ${name} aIn<#list audioRate as audio>, ${audio?then("a", "k")}Control${audio?counter}</#list>
  outch p5, aOut
endin
</CsInstruments>
<CsScore>
<#list firstChannels as channel>
i 1 0 ${seconds} ${channel} ${channel?counter}
</#list>
</CsScore>
</CsoundSynthesizer>
