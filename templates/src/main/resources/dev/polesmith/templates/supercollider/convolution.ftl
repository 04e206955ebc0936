<#macro helper tab inClass>
${tab}// A convolution with no latency. The first taps are summed directly. Each later stretch is twice as
${tab}// long as the last, and starts late enough for its FFT. 
${tab}var convolve = { |value, taps|
${tab}	var size = <#if inClass>if(ugenRate == \control) { taps.size } { </#if>Server.default.options.blockSize.max(64)<#if inClass> }</#if>;
${tab}	var sum = taps.keep(size).reverse.inject(DC.ar(0), { |later, tap| MulAdd(value, tap, Delay1.ar(later)) });
${tab}	var oneBlock = (BlockSize.ir + 0.5) * SampleDur.ir;
${tab}	while { size < taps.size } {
${tab}		var stretch = LocalBuf.newFrom(taps.drop(size).keep(size).extend(size, 0));
${tab}		sum = sum + DelayN.ar(Convolution2.ar(value, stretch, 0, size), oneBlock, oneBlock);
<#if code.prunes>
${tab}		prune.value;
</#if>
${tab}		size = size * 2
${tab}	};
${tab}	sum
${tab}};
</#macro>
