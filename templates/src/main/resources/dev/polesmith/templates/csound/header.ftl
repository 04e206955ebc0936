<#import "/common.ftl" as common>
<@common.comment ";" header.about/>
;
;   ${opcode.call}
;
<#if header.controls?has_content>
<@common.comment ";" header.controls/>
;
</#if>
<@common.comment ";" header.origin/>
