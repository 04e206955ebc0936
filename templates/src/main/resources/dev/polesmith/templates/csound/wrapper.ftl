opcode ${wrapper.declaration}
  ${wrapper.arguments?join(", ")} xin
<#list wrapper.lines as line>
  ${line}
</#list>
  xout ${opcode.outputs?join(", ")}
endop
