<CsoundSynthesizer>
<CsOptions>
-odac<#if voice.live> -iadc</#if> -d
</CsOptions>
<CsInstruments>
<#include "header.ftl">
;
; Hear the score:    csound ${name}.csd
; Play it by MIDI:   csound -Ma --smacro:LIVE=1 ${name}.csd

sr = ${rate}
ksmps = ${instrument.block}
nchnls = 2
<#if voice.live>
nchnls_i = ${instrument.sources?size}
</#if>
0dbfs = 1

<#if plugin>
; ${name} is a plugin. Install it first, or name its library with --opcode-lib.
<#else>
<#include "opcode.ftl">
</#if>

<#include "instrument.ftl">
</CsInstruments>
<CsScore>
#ifdef LIVE
f 0 z
<#if instrument.controllers?has_content>
i "Controllers" 0 -1
</#if>
#else
<#list score as line>
${line}
</#list>
#end
</CsScore>
</CsoundSynthesizer>
