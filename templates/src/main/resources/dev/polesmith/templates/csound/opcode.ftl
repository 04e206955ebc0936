<#import "/common.ftl" as common>
#ifndef POLESMITH_${name}
#define POLESMITH_${name} ##

<#assign outputTypes><#list outputs as output>a</#list></#assign>
<#assign inputTypes><#list inputs as input>a</#list></#assign>
<#list tables as table>
; The taps of a convolution
<#if table.pieces?size == 1>
gi${table.name} ftgen 0, 0, -${table.size}, -2,
<#list table.pieces[0].rows as row>
  ${row}
</#list>
<#else>
gi${table.name} ftgen 0, 0, -${table.size}, -2, 0
<#list table.pieces as piece>
i${table.name}_${piece.offset}[] fillarray \
<#list piece.rows as row>
  ${row}
</#list>
copya2ftab i${table.name}_${piece.offset}, gi${table.name}, ${piece.offset}
</#list>
</#if>

</#list>
<#list helpers as helper>
; A part of ${name} that runs one sample at a time
opcode ${helper.name}, a, ${helper.types}
  setksmps 1
  ${helper.arguments} xin
  if tival() == 0 then
<#list helper.states as state>
    ${state}
</#list>
  endif
<#list helper.lines as line>
  ${line}
</#list>
  xout aOut
endop

</#list>
; Each note starts from silence, except that tival() keeps the state through a tie.
opcode ${name}<#if inputs?size gt 1>_channel</#if>, <#list results as result>a</#list>, a${controlTypes}
  ${(["aIn"] + controls)?join(", ")} xin
  aZero init 0
<#if saturates>
  aIn = aIn / 0dbfs ; A saturator's full scale is 1.
</#if>
<#if fixedRate>
  if sr != ${rate} then
    prints "warning: ${name} is made for sr = ${rate}, but sr is %g\n", sr
  endif
</#if>

<@common.blocks body "  " ";"/>

  xout <#list results as result>${result}<#if saturates> * 0dbfs</#if><#sep>, </#list>
endop
<#if inputs?size gt 1>

opcode ${name}, ${outputTypes}, ${inputTypes}${controlTypes}
  ${(inputs + controls)?join(", ")} xin
<#list inputs as input>
  <#list outputs?chunk(inputs?size) as channels>${channels[input?index]}<#sep>, </#list> ${name}_channel ${([input] + controls)?join(", ")}
</#list>
  xout ${outputs?join(", ")}
endop
</#if>
<#list overloads as overload>

<#if overload?is_first>
; The same opcode, for controls given at the other rate
</#if>
opcode ${name}, ${outputTypes}, ${inputTypes}${overload.types}
  ${inputs?join(", ")}, ${overload.arguments} xin
<#list overload.conversions as line>
  ${line}
</#list>
  ${call}
  xout ${outputs?join(", ")}
endop
</#list>

#end
