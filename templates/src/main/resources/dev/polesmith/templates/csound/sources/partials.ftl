  ain = 0
<#list voice.partials as partial>
  ain += poscil:a((${partial.ratio} * ${instrument.pitch} < sr / 2 ? ${partial.amplitude} : 0), ${partial.ratio} * ${instrument.pitch})
</#list>
