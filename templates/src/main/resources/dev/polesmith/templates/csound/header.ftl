<#import "/common.ftl" as common>
<@common.comment ";" header.about/>
;
;   ${opcode.call}
<@common.headerEnd ";"/>
