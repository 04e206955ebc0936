<#import "/common.ftl" as common>
massign 0, 1

; Plays ${voice.title} through the filter.
; p4 is the amplitude, and p5 the pitch in Hz.
<#list instrument.fields as field>
; ${field.name} is ${field.meaning}.
</#list>
instr 1
  ; The p-fields of a MIDI note, and those that a score leaves out
  pset 0, 0, 0, ${voice.level}, ${voice.pitch}<#list instrument.fields as field>, ${field.initial}</#list>
  iamp = p4
  ipitch = p5
  if midichn() > 0 then
    iamp = p4 * veloc() / 100
    ipitch = cpsmidi()
  endif
<#if voice.tracks>
  ikey = log2(ipitch / cpsmidinn(60)) ; Octaves above middle C
</#if>
<#if instrument.controls?has_content>

  ; Controls
<@common.code instrument.controls "  "/>
</#if>

  ; Source
<@common.code instrument.bend "  "/>
<#include "sources/${voice.source}.ftl">
<#if voice.noise?has_content>
<#list instrument.sources as source>
  ${source.name} += rand:a(${voice.noise}, rnd(1), 1)
</#list>
</#if>

  ; Filter
  ${instrument.call}
<@common.code instrument.routing "  "/>

  ; Amplitude
<@common.code instrument.envelope "  "/>
  out ${instrument.left} * aenvelope * iamp, ${instrument.right} * aenvelope * iamp
endin
