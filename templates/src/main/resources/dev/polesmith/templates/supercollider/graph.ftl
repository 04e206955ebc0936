<#-- The filter's graph, as the body of a method or of a function. -->
<#import "/common.ftl" as common>
<#import "loops.ftl" as loops>
<#import "poles.ftl" as poles>
<#import "convolution.ftl" as convolution>
<#macro parameters inputs=["in"]>${inputs?join(" = 0, ")} = 0<#list controls as control>, ${control.name} = ${control.literal}</#list></#macro>
<#macro scaling>, ${sound.mul} = 1, ${sound.add} = 0</#macro>
<#function scaled><#return ".madd(${sound.mul}, ${sound.add})"></#function>
<#function ofEachChannel><#return multichannel?then(controls?map(control -> control.name), [])></#function>
<#macro names inputs="in">${inputs}<#list controls as control>, ${control.name}</#list></#macro>

<#-- Many channels share one position in their loops' buffers, since each would take a wire. -->
<#macro frame><#if code.sharesFrame>, frame</#if></#macro>
<#macro makeFrame tab>
<#if code.sharesFrame>
${tab}var frame = <@loops.position/>;
</#if>
</#macro>
<#macro result><#if code.results?size gt 1>[${code.results?join(", ")}]<#else>${code.results[0]}</#if></#macro>

<#-- Runs one channel's call on each, with its own values of the controls, and sorts the results by output and then by channel. -->
<#macro eachChannel tab prefix call values=[] suffix="">
${tab}in = in.asArray;
${tab}if(in.size != 1 and: { in.size != ${sound.count} }) { Error("${name} takes ${sound.count} channels, not " ++ in.size).throw };
<#if values?has_content>
${tab}[${values?join(", ")}].do { |each|
${tab}	if(each.size > 1 and: { each.size != ${channels} }) { Error("${name} takes 1 or ${channels} values for a control, not " ++ each.size).throw }
${tab}};
${tab}${prefix}[in.wrapExtend(${sound.count})${sound.grouping}, ${values?join(", ")}].flop.collect { |of_channel|
${tab}	#in, ${values?join(", ")} = of_channel;
${tab}	${call}.asArray
${tab}}${sound.gather}${suffix}
<#else>
${tab}${prefix}in.wrapExtend(${sound.count})${sound.grouping}.collect { |in| ${call}.asArray }${sound.gather}${suffix}
</#if>
</#macro>

<#macro top usage>
<@common.comment "//", header.about/>
//
<#list usage as line>
//   ${line}
</#list>
<#if wires?has_content>
//   Before the server boots: s.options.numWireBufs = ${wires}
</#if>
<#if memory?has_content>
//   Before the server boots, to hold the delays of many synths: s.options.memSize = ${memory}
</#if>
<@common.headerEnd "//"/>
</#macro>

<#macro graph tab inClass=false>
<#list code.variables as line>
${tab}<#if line?is_first>var <#else>	</#if>${line}<#if line?is_last>;</#if>
</#list>
<#if code.readsSampleRate>
${tab}var sampleRate = SampleRate.ir;
</#if>
<#if code.prunes>

${tab}// Every UGen waits for all earlier SetBufs. The last is enough, and makes the SynthDef far quicker to build.
${tab}var prune = {
${tab}	var def = UGen.buildSynthDef, all = def.widthFirstUGens;
${tab}	def.widthFirstUGens = all.drop(-1).select(_.isKindOf(PV_ChainUGen)).add(all.last)
${tab}};
</#if>
<#if code.loops>

<@loops.helpers tab/>
</#if>
<#if code.fenced>

${tab}// All that is made after a SetBuf runs after it. Signals made too early would use up the server's wires.
${tab}var inOrder = { |buffer| { |value| SetBuf(buffer, [value]); <#if code.prunes>prune.value; </#if>value } }.value(LocalBuf(1));
</#if>
<#if code.steps>

<@poles.perBlock tab/>
</#if>
<#if code.dithers>

<@poles.dither tab/>
</#if>
<#if code.rotates>

<@poles.complexPole tab/>
</#if>
<#if code.ramps>

${tab}// K2A takes a block to reach each new value. The synth's first block has its value at once.
${tab}var ramp_ar = { |value|
${tab}	var blocks = Duty.kr(0, 0, Dseries(0, 1, inf));
${tab}	Select.ar(blocks > 1, [Latch.ar(value, blocks), K2A.ar(value)])
${tab}};
</#if>
<#if code.convolves>

<@convolution.helper tab inClass/>
</#if>

<#list sound.inputs as input>
${tab}${input} = ${input}.asAudioRateInput;
</#list>
<#list controls as control>
<#if control.audioRate>
${tab}${control.name} = ${control.name}.asAudioRateInput;
</#if>
</#list>

<@common.blocks code.body tab "//"/>
<#if fixedRate?has_content>
<@refuse tab "SampleRate.ir.absdif(${fixedRate}) > 0.01" "SampleRate.ir"
	"${name} is made for ${fixedRate} Hz, so it is silent. Boot the server at that rate, or change"
	"sample-rate in the spec and generate again. The server runs at"/>
</#if>
<#if code.usesFft>
<@refuse tab "BlockSize.ir > Server.default.options.blockSize.max(64)" "BlockSize.ir"
	"${name} was built for a smaller block size, so it is silent. Set s.options.blockSize"
	"before you make the SynthDef. The server's block size is"/>
</#if>
</#macro>

<#-- Where only the server can know that the sound would be wrong: an error that ends in a value, and silence. -->
<#macro refuse tab unfit value cause cure>

${tab}Poll.kr(Impulse.kr(0) * (${unfit}), ${value},
${tab}	"error: ${cause} "
${tab}	"${cure}");
<#list code.results as result>
${tab}${result} = ${result} * (1 - (${unfit}));
</#list>
</#macro>
