<CsoundSynthesizer>
<CsInstruments>
sr = ${rate}
ksmps = ${block}
nchnls = ${results}
nchnls_i = ${channels}
0dbfs = 1

<#if include?has_content>
#include "${include}"
</#if>

; inch and outch shift a block that a note starts within, so other instruments read and write.
instr 1
<#list 1..channels as channel>
  gaIn${channel} inch ${channel}
</#list>
<#list 1..results as result>
  gaOut${result} = 0
</#list>
endin

<#-- Instrument 2 gives the controls as values, and 3 as signals. -->
<#list callers as caller>
; p4 scales the input. If it is 0, the note does not reach the filter.
instr ${caller.number}
  if p4 > 0 then
<#list 1..channels as channel>
    aIn${channel} = gaIn${channel} * p4
</#list>
<#list values as value>
    ${caller.letter}Control${value?counter} ${caller.opcode} ${value}
</#list>
    <#list 1..results as result>aOut${result}<#sep>, </#list> ${name} <#list 1..channels as channel>aIn${channel}<#sep>, </#list><#list values as value>, ${caller.letter}Control${value?counter}</#list>
<#list 1..results as result>
    gaOut${result} += aOut${result}
</#list>
  endif
endin

</#list>
instr 4
<#list 1..results as result>
  outch ${result}, gaOut${result}
</#list>
endin
</CsInstruments>
<CsScore>
i 1 0 ${whole}
i 4 0 ${whole}
; First reached on a tie, in memory that no note has used
i 2.1 ${before[0]} -1 0
i 2.1 ${starts[0]} ${length} 1
; Plain
i 2.2 ${starts[1]} ${length} 1
; Starting and ending within a block
i 3 ${starts[2]} ${length} 1
; First reached on a tie in memory that another note has used, and then tied again
i 2.3 ${before[3]} ${pause} 1
i 2.4 ${before[3]} -1 0
i 2.4 ${starts[3]} -1 1
i 2.4 ${middle} ${half} 1
; Faded
i 2.5 ${starts[4]} ${length} ${faded}
</CsScore>
</CsoundSynthesizer>
