<#import "/common.ftl" as common>
massign 0, 1
<#list instrument.controllers as controller>
${controller.name} init ${controller.initial}
</#list>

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
<#list instrument.velocity as velocity>
  ${velocity.name} = ${velocity.field}
</#list>
  if midichn() > 0 then
    iamp = p4 * veloc() / 100
    ipitch = cpsmidi()
<#list instrument.velocity as velocity>
    ${velocity.name} = veloc() / 127
</#list>
  endif
<#if voice.tracks>
  ikey = log2(ipitch / cpsmidinn(60)) ; Octaves above middle C
</#if>
<#if instrument.formulas?has_content>

  ; Expressions, with their times in ms
<@common.code instrument.formulas "  "/>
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
<#if voice.strike?has_content>
  ain *= ${voice.strike} ; The filter lets so little of a strike through
</#if>

  ; Filter
  ${instrument.call}
<@common.code instrument.routing "  "/>

  ; Amplitude
<@common.code instrument.envelope "  "/>
<#if voice.balance?has_content>
  iamp *= ${voice.balance}
</#if>
  out ${instrument.left} * aenvelope * iamp, ${instrument.right} * aenvelope * iamp
endin
<#if instrument.controllers?has_content>

; MIDI controllers, on any channel, move the controls of MIDI notes.
instr Controllers
  kstatus = 1
  while kstatus != 0 do
    kstatus, kchannel, knumber, kvalue midiin
<#list instrument.controllers as controller>
    if kstatus == 176 && knumber == ${controller.number} then
<#if controller.logarithmic>
      ${controller.name} = ${controller.min} * ((${controller.max} / ${controller.min}) ^ (kvalue / 127))
<#else>
      ${controller.name} = ${controller.min} + (${controller.max} - ${controller.min}) * kvalue / 127
</#if>
    endif
</#list>
  od
endin
</#if>
