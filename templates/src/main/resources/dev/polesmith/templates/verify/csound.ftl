<CsoundSynthesizer>
<CsInstruments>
sr = ${rate}
ksmps = ${block}
nchnls = ${outputCount}
nchnls_i = ${inputCount}
0dbfs = 1

#include "${include}"

; p4 is the first input channel and p5 the output channel.
instr 1
<#list audioRate as audio>
  a${audio?counter} inch p4 + ${audio?index}
<#if !audio>
  k${audio?counter} downsamp a${audio?counter}
</#if>
</#list>
  <#list 1..results as result>aOut${result}<#sep>, </#list> ${name} <#list audioRate as audio>${audio?then("a", "k")}${audio?counter}<#sep>, </#list>
<#list 1..results as result>
  outch p5 + ${result?index}, aOut${result}
</#list>
endin
</CsInstruments>
<CsScore>
<#list notes as note>
i 1 0 ${seconds} ${note}
</#list>
</CsScore>
</CsoundSynthesizer>
