<#import "/common.ftl" as common>
#ifndef POLESMITH_${name}
#define POLESMITH_${name} ##

<#list helpers as helper>
; A part of ${name} that runs one sample at a time
opcode ${helper.name}, a, ${helper.types}
  setksmps 1
  ${helper.arguments} xin
  if tival() == 0 then
<#list helper.states as state>
    ${state} init 0
</#list>
  endif
<#list helper.lines as line>
  ${line}
</#list>
  xout aOut
endop

</#list>
; Each note starts from silence, except that tival() keeps the state through a tie.
opcode ${name}, a, ${types}
  ${arguments} xin
  aZero init 0
<#if fixedRate>
  if sr != ${rate} then
    prints "warning: ${name} is made for sr = ${rate}, but sr is %g\n", sr
  endif
</#if>

<@common.blocks body "  " ";"/>

  xout ${output}
endop
<#list overloads as overload>

<#if overload?is_first>
; The same opcode, for controls given at the other rate
</#if>
opcode ${name}, a, a${overload.types}
  aIn, ${overload.arguments} xin
<#list overload.conversions as line>
  ${line}
</#list>
  aOut ${name} ${arguments}
  xout aOut
endop
</#list>

#end
