<CsoundSynthesizer>
<CsInstruments>
sr = ${rate}
ksmps = ${block}
nchnls = ${outputCount}
nchnls_i = ${inputCount}
0dbfs = 1

<#if include?has_content>
#include "${include}"
</#if>

; p4 is the first input channel and p5 the output channel.
instr 1
<#list arguments as argument>
  a${argument?index} inch p4 + ${argument?index}
</#list>
  <#list 1..results as result>aOut${result}<#sep>, </#list> ${name} ${arguments?join(", ")}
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
