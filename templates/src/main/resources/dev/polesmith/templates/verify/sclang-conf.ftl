includePaths: ["${classes}"]
excludePaths: [<#list excluded as folder>"${folder}"<#sep>, </#list>]
