<#assign call>${outputs?join(", ")} ${name} ${(inputs + controls)?join(", ")}</#assign>
<#import "/common.ftl" as common>
<@common.comment ";" header.about/>
;
;   ${call}
;
<#if header.controls?has_content>
<@common.comment ";" header.controls/>
;
</#if>
<@common.comment ";" header.origin/>
