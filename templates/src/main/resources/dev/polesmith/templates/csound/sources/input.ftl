<#list instrument.sources as source>
  ${source.name} inch ${source.channel}
</#list>
