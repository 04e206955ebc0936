try {
	var folder = thisProcess.nowExecutingPath.standardizePath.absolutePath.dirname;
	var write = { |name, definition|
		File.use(folder +/+ name ++ ".scsyndef", "wb", { |file| file.write(definition.asBytes) })
	};
	// Each control is used, since an input that nothing reads would keep its wire.
	var slow = { |signal| var value = A2K.kr(signal); Out.kr(0, value); value };
	var job = { |name, read, filter|
		write.(name, SynthDef(name, { |bus, out|
			Out.ar(out, filter.(read.(bus, ${channels})<#list controls as control>, ${control}</#list>))
		}))
	};
	// While a synth is made, In gives its first sample in advance. PlayBuf and others give 0, as this does.
	var late = { |bus, count| Gate.ar(In.ar(bus, count), Duty.kr(0, 0, Dseries(0, 1, inf))) };
	job.(\fromClass, { |bus, count| In.ar(bus, count) }, { |... arguments| ${name}.ar(*arguments) });

	// The demo is given a server that does nothing when asked to boot.
	s = (waitForBoot: {}, options: ServerOptions());
	(folder +/+ "filter" +/+ "${name}.scd").load;
<#if expands>
	job.(\fromFunction, late, { |in ... controls|
		var both = ~${lowerName}.([WhiteNoise.ar, in], *controls);
		Out.kr(0, A2K.kr(both[0]));
		both[1]
	});
<#else>
	job.(\fromFunction, late, ~${lowerName});
</#if>
	// A file with no notes has only its test signal to play.
	write.(\demo, (SynthDescLib.global[\${lowerName}Voice] ? SynthDescLib.global[\${lowerName}Demo]).def);
	(~${lowerName}Notes ? Pbind(\instrument, \${lowerName}Demo, \dur, 4)).asScore(${seconds}).writeOSCFile(folder +/+ "notes.osc");
	0.exit
} { |error|
	error.errorString.postln;
	1.exit
};
