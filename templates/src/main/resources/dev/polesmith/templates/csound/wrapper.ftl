<#import "/common.ftl" as common>
opcode ${wrapper.declaration}
  ${wrapper.arguments?join(", ")} xin
<@common.code wrapper.lines "  "/>
  xout ${opcode.outputs?join(", ")}
endop
