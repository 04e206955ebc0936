<#import "/common.ftl" as common>
<@common.comment "//" header.about/>
//
//   ${name}.ar(in<#list controls as control>, ${control.argument}</#list>)
//   Build and install this server plugin with the CMakeLists.txt beside it.
<#if wires gt 0>
//   Before the server boots: s.options.numWireBufs = ${wires}
</#if>
<@common.headerEnd "//"/>
