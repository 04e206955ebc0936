<#-- The instrument's own variables are in lower case, and the controls' have a capital, so the two never collide. -->
<#assign routed = voice.outputs?size gt 1>
<#assign first = routed?then(7, 6)>
<#macro envelope variable shape>
  ${variable} linsegr ${shape.levels[0]}<#list shape.times as time>, ${time}, ${shape.levels[time?counter]}</#list>
<#if shape.curve?has_content>
  ${variable} = abs(${variable}) ^ ${shape.curve}
</#if>
</#macro>
<#macro move result value movement>
<#local contour = result[0] + "contour" + result[1..]?cap_first>
<#local terms = []>
<#if movement.amount?has_content>
<@envelope contour movement.envelope/>
<#local terms += [movement.amount + " * " + contour]>
</#if>
<#if movement.tracking?has_content>
<#local terms += [movement.tracking + " * ikey"]>
</#if>
<#local shift = terms?join(" + ")>
  ${result} = ${value}<#if movement.moves><#if movement.logarithmic> * powoftwo(${shift})<#else> + ${shift}</#if></#if>
</#macro>
massign 0, 1

; Plays ${voice.title} through the filter.
; p4 is the amplitude, and p5 the pitch in Hz.
<#if routed>
; p6 is the output to hear: <#list voice.outputs as output>${output?counter} for ${output}<#sep>, </#list>.
</#if>
<#list voice.knobs as knob>
; p${first + knob?index} is ${knob.label}<#if knob.unit?has_content>, in ${knob.unit}</#if>.
</#list>
instr 1
  ; The p-fields of a MIDI note, and those that a score leaves out
  pset 0, 0, 0, ${voice.level}, ${voice.pitch}<#if routed>, 1</#if><#list voice.knobs as knob>, ${knob.initial}</#list>
  iamp = p4
  ipitch = p5
  if midichn() > 0 then
    iamp = p4 * veloc() / 100
    ipitch = cpsmidi()
  endif
<#if voice.tracks>
  ikey = log2(ipitch / cpsmidinn(60)) ; Octaves above middle C
</#if>
<#if voice.knobs?has_content>

  ; Controls
<#list voice.knobs as knob>
<@move knob.name "p" + (first + knob?index) knob.movement/>
</#list>
</#if>

  ; Source
<#assign pitch = voice.bend.moves?then("kpitch", "ipitch")>
<#if voice.bend.moves>
<@move "kpitch" "ipitch" voice.bend/>
</#if>
<#assign sources = (voice.source == "input")?then(inputs?map(input -> input?lower_case), ["ain"])>
<#switch voice.source>
<#on "saw">
  ain vco2 1, ${pitch}
<#on "pulse">
  ain vco2 0.5, ${pitch}, 2, ${voice.width}
  ain = (ain + 0.5 - ${voice.width}) * ${voice.swing} ; With no DC
<#on "sine">
  ain poscil 1, ${pitch}
<#on "partials">
  ain = 0
<#list voice.partials as partial>
  ain += poscil:a((${partial.ratio} * ${pitch} < sr / 2 ? ${partial.amplitude} : 0), ${partial.ratio} * ${pitch})
</#list>
<#on "noise">
  ain rand 1, rnd(1), 1
<#on "impulse">
  ain mpulse 1, 0
<#on "file">
  afile[] diskin2 "${voice.file}"
  ain = afile[0]
<#default>
<#list sources as source>
  ${source} inch ${source?counter}
</#list>
</#switch>
<#if voice.noise?has_content>
<#list sources as source>
  ${source} += rand:a(${voice.noise}, rnd(1), 1)
</#list>
</#if>

  ; Filter
<#assign results = outputs?map(output -> "aout" + output[4..])>
  ${results?join(", ")} ${name} <#list inputs as input>${sources[input?index % sources?size]}<#sep>, </#list><#list voice.knobs as knob>, ${knob.name}</#list>
<#assign heard = results?chunk(inputs?size)>
<#assign sides = routed?then(["aleft", "aright"], heard[0])[0..*([inputs?size, 2]?min)]>
<#if routed>
<#list heard as channels>
  ${channels?is_first?then("if", "elseif")} p6 == ${channels?counter} then
<#list sides as side>
    ${side} = ${channels[side?index]}
</#list>
</#list>
  endif
</#if>

  ; Amplitude
<@envelope "aenvelope" voice.envelope/>
  out ${sides?first} * aenvelope * iamp, ${sides?last} * aenvelope * iamp
endin
