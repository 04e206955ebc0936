<#-- The filter's graph, as the body of a method or of a function. -->
<#import "/common.ftl" as common>
<#macro parameters>in = 0<#list controls as control>, ${control.name} = <#if control.initial?starts_with("-")>(${control.initial})<#else>${control.initial}</#if></#list></#macro>
<#macro names>in<#list controls as control>, ${control.name}</#list></#macro>

<#macro top usage>
<@common.comment "//", .data_model.header.about/>
//
<#list usage as line>
//   ${line}
</#list>
//
<#if .data_model.header.controls?has_content>
<@common.comment "//", .data_model.header.controls/>
//
</#if>
<@common.comment "//", .data_model.header.origin/>
</#macro>

<#macro graph tab>
<#list variables as line>
${tab}<#if line?is_first>var <#else>	</#if>${line}<#if line?is_last>;</#if>
</#list>
<#if readsSampleRate>
${tab}var sampleRate = SampleRate.ir;
</#if>
<#if slots gt 0>

${tab}// Feedback within one sample, at any block size: Duty runs the writes to a small buffer in order.
${tab}var memory = LocalBuf(${slots}).clear, steps;
${tab}var read = { |slot| Dbufrd(memory, slot) };
${tab}var write = { |slot, value| steps = steps.add(Dbufwr(value, memory, slot)); read.(slot) };
${tab}var eachSample = { |slot, signals|
${tab}	var result = Duty.ar(SampleDur.ir, 0, read.(steps.inject(slot, _ <! _)));
${tab}	steps = nil;
${tab}	result = signals.inject(result, _ <! _); // The server must not reuse their wires before this.
${tab}	SetBuf(memory, [result], slot); // Later UGens wait for a SetBuf, so few wires are needed at once.
${tab}	result
${tab}};
</#if>

<#if fixedRate??>
${tab}Poll.kr(Impulse.kr(0) * SampleRate.ir.absdif(${fixedRate}), SampleRate.ir,
${tab}	"warning: ${name} is made for ${fixedRate} Hz, but the server runs at");
</#if>
${tab}in = in.asAudioRateInput;
<#list controls?filter(control -> control.audioRate) as control>
${tab}${control.name} = ${control.name}.asAudioRateInput;
</#list>

<@common.blocks body tab "//"/>
</#macro>
