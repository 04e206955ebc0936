<#list sections as section>
${section.row?join(" ")}
</#list>
