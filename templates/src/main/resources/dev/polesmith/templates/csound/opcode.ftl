<#import "/common.ftl" as common>
#ifndef POLESMITH_${name}
#define POLESMITH_${name} ##

<#list opcode.tables as table>
; The taps of a convolution
<#if table.whole>
gi${table.name} ftgen 0, 0, -${table.size}, -2,
<@common.code table.pieces[0].rows "  "/>
<#else>
gi${table.name} ftgen 0, 0, -${table.size}, -2, 0
<#list table.pieces as piece>
i${table.name}_${piece.offset}[] fillarray \
<@common.code piece.rows "  "/>
copya2ftab i${table.name}_${piece.offset}, gi${table.name}, ${piece.offset}
</#list>
</#if>

</#list>
<#if opcode.waits || opcode.takesValues>
; Under --sample-accurate, an opcode gets zeros for the part of the first block that lies before its note.
; This counts them in a signal, and is 0 from then on.
opcode ${name}_lead, k, a
  aSignal xin
  iLead = floor(p2 * sr) % ksmps * (1 - tival())
  kDue init iLead
  kLead = 0
  if kDue > 0 then
    aSize = abs(aSignal)
    kLead = (downsamp(aSize, iLead) == 0 && downsamp(aSize, ksmps) > 0 ? iLead : 0)
    kDue = 0
  endif
  xout kLead
endop

</#if>
<#if opcode.hushes>
; A signal with those samples at zero again, since this filter adds a constant to its sound
opcode ${name}_hush, a, ak
  aSignal, kLead xin
  kSample = 0
  while kSample < kLead do
    vaset 0, kSample, aSignal
    kSample += 1
  od
  xout aSignal
endop

</#if>
<#if opcode.takesValues>
; A signal as a control value: its first sample in each block
opcode ${name}_value, k, a
  aSignal xin
  kValue downsamp aSignal
  kLead ${name}_lead aSignal
  if kLead > 0 then
    kValue vaget kLead, aSignal
  endif
  xout kValue
endop

</#if>
<#if opcode.ramps>
; A control value as a signal, which takes a block to reach each new value
opcode ${name}_ramp, a, ki
  kValue, iKeep xin
  kLast init 1e300
  if kValue == kLast then
    aValue upsamp kValue
  else
    aValue interp kValue, iKeep, 1
  endif
  kLast = kValue
  xout aValue
endop

</#if>
<#list opcode.loops as helper>
; A part of ${name} that runs one sample at a time
opcode ${helper.name}, ${helper.types}
  setksmps 1
  ${helper.arguments} xin
  if iKeep == 1 igoto kept
<@common.code helper.states "  "/>
kept:
<#if helper.waits>
  kWaited init 0
  if kLead > 0 then
    loop_le kWaited, 1, kLead, done
  endif
</#if>
<@common.code helper.lines "  "/>
<#if helper.fading?has_content>

  ; Now and then, clear a state that has died away.
  kUnchecked init 0
  loop_lt kUnchecked, 1, 64, done
  kUnchecked = 0
  if <#list helper.fading as state>abs(${state})<#sep> + </#list> < 1e-60 then
<#list helper.fading as state>
    ${state} = 0
</#list>
  endif
</#if>
<#if helper.waits || helper.fading?has_content>
done:
</#if>
  xout ${helper.results}
endop

</#list>
<#list opcode.rows as row>
; One row of ${name}. The figures in the comments are those of the first.
opcode ${row.name}, ${row.types}
  ${row.arguments} xin
<#if row.tuning?has_content>

  if kMoved == 1 then
<@common.blocks row.tuning "    " ";"/>
  endif
</#if>

<@common.blocks row.body "  " ";"/>

  xout ${row.result}
endop

</#list>
opcode ${opcode.declaration}
  ${opcode.arguments?join(", ")} xin
  aZero, aHuge, aMinusHuge init 0, 1e100, -1e100

  ; Start from silence, unless this note is tied to one that ran the filter.
  tigoto tied
  iTieOwner = 0
  iTieLength = 0
  kTieBlock init 0
tied:
  iKeep = (iTieOwner == p1 && (iTieLength < 0 || i(kTieBlock) + 1 >= timek:i()) ? 1 : 0)
  iTieOwner = p1
  iTieLength = p3
  kTieBlock timek
<#if opcode.waits>

  ; The samples of this block that lie before the note
  kLead ${name}_lead ${opcode.inputs[0]}
<#list opcode.signals as signal>
  kLead max kLead, ${name}_lead:k(${signal})
</#list>
</#if>
<#if opcode.saturates>

<#list opcode.inputs as input>
  ${input} = ${input} / 0dbfs ; A saturator's full scale is 1.
</#list>
</#if>
<#if opcode.tuning?has_content>

  ; Tune the filter when a control moves. The last test is for NaN, which some builds take for any number.
<@common.code opcode.untuned "  "/>
<#if opcode.tellsRows>
  kMoved = 0
</#if>
<@common.code opcode.moveTest "  "/>
<#if opcode.tellsRows>
    kMoved = 1 ; The rows tune themselves.

</#if>
<@common.blocks opcode.tuning "    " ";"/>
  endif
</#if>

<@common.blocks opcode.body "  " ";"/>

  ; Round the faint noise away
  if kQuiet < 1e-100 then
<#list opcode.results as result>
    ${result} = (${result} + 1e-60) - 1e-60
</#list>
  endif
<#if opcode.fixedRate>

  if sr != ${rate} then
    prints "error: ${name} is made for sr = ${rate}, but sr is %g, so it is silent. Set sr = ${rate}, or change sample-rate in the spec and generate again.\n", sr
<#list opcode.results as result>
    ${result} = 0
</#list>
  endif
</#if>

  xout <#list opcode.results as result>${result}<#if opcode.saturates> * 0dbfs</#if><#sep>, </#list>
endop
<#list opcode.channels as wrapper>

<#include "wrapper.ftl">
</#list>
<#list opcode.overloads as wrapper>

<#if wrapper?is_first>
; The same opcode, for controls given at the other rate
</#if>
<#include "wrapper.ftl">
</#list>
<#list opcode.shortened as wrapper>

<#if wrapper?is_first>
; 0 for a call that has only matched because its constants went into spare arguments
opcode ${name}_fits, i, ii
  iFirst, iSecond xin
  iFits = (iFirst == -1 && iSecond == -1 ? 1 : 0)
  if iFits == 0 then
    prints "error: ${name} has too many arguments, or a mix of rates that it does not take, so it is silent. Pass each control at the rate in its header.\n"
  endif
  xout iFits
endop

; The same opcode with its last controls left out, which then have their defaults. The spare arguments
; i1, i2... keep Csound from mistaking one of these calls for a longer one.
</#if>
<#include "wrapper.ftl">
</#list>

#end
