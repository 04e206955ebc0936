<#-- Bus 0 is the output. The noise is on bus 1, and the audio-rate controls follow. Each biquad is b0 b1 b2 -a1 -a2. -->
try {
	var folder = thisProcess.nowExecutingPath.standardizePath.absolutePath.dirname;
	var write = { |name, graph|
		File.use(folder +/+ name ++ ".scsyndef", "wb", { |file| file.write(SynthDef(name, graph).asBytes) })
	};
	var patch = { |name, filter|
		write.(name, {
			var signals = In.ar(1, ${sweeps + 1}).asArray;
			filter.(signals[0], signals).asArray.flat.do { |result| Out.ar(0, result) }
		})
	};
	write.(\source, {
		var place = Phasor.ar(0, 1, 0, ${period});
		Out.ar(1, (0..${sweeps}).collect { |buffer| BufRd.ar(1, buffer, place, 1, 1) })
	});
	patch.(\empty, { |in| in ! ${results} });
	patch.(\ours, { |in, signals|
		${name}.ar(in<#if channels gt 1> ! ${channels}</#if><#list controls as control>, <#if control.signal == 0>\control${control?index}.kr(${control.initial})<#else>signals[${control.signal}]</#if></#list>)
	});
<#if race == "svf">
	patch.(\peer, { |in| RLPF.ar(in, \freq.kr(${controls[0].initial}), \q.kr(${controls[1].initial}).reciprocal) });
<#elseif race == "sweep">
	// BLowPass reads its frequency only once a block, unless rq is a signal too.
	patch.(\peer, { |in, signals| [1.8478, 0.7654].inject(in, { |sound, rq| BLowPass.ar(sound, signals[1], DC.ar(rq)) }) });
<#elseif race == "ladder">
	patch.(\peer, { |in| MoogFF.ar(in, \freq.kr(${controls[0].initial}), 3) });
<#elseif race == "fixed">
	patch.(\peer, { |in|
		var signal = ${guard};
<#list biquads as biquad>
		signal = SOS.ar(signal, ${biquad?join(", ")});
</#list>
		signal
	});
</#if>
	0.exit
} { |error|
	error.errorString.postln;
	1.exit
};
