includePaths: ["${classes?j_string}"]
excludePaths: [<#list excluded as folder>"${folder?j_string}"<#sep>, </#list>]
