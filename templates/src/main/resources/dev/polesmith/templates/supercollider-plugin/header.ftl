<#import "/common.ftl" as common>
<@common.comment "//" header.about/>
//
//   ${name}.ar(in<#list controls as control>, ${control.argument}</#list>)
//   Build and install this server plugin with the CMakeLists.txt beside it.
<#if wires gt 0>
//   Before the server boots: s.options.numWireBufs = ${wires}
</#if>
<#if memory?has_content>
//   Before the server boots, to hold the delays of many synths: s.options.memSize = ${memory}
</#if>
<@common.headerEnd "//"/>
