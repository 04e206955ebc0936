try {
	var folder = thisProcess.nowExecutingPath.standardizePath.absolutePath.dirname;
	var write = { |name, definition|
		File.use(folder +/+ name ++ ".scsyndef", "wb", { |file| file.write(definition.asBytes) })
	};
	// Each control is used, since an input that nothing reads would keep its wire.
	var slow = { |signal| var value = A2K.kr(signal); Out.kr(0, value); value };
	var job = { |name, filter|
		write.(name, SynthDef(name, { |bus, out|
			Out.ar(out, filter.(In.ar(bus, ${channels})<#list audioRate as audio>, <#if audio>In.ar(bus + ${channels} + ${audio?index})<#else>slow.(In.ar(bus + ${channels} + ${audio?index}))</#if></#list>))
		}))
	};
	job.(\fromClass, { |... arguments| ${name}.ar(*arguments) });
<#if hasDemo>

	// The demo is given a server that does nothing when asked to boot.
	s = (waitForBoot: {}, options: ServerOptions());
	(folder +/+ "filter" +/+ "${name}.scd").load;
	job.(\fromFunction, ~${lowerName});
	// A file with no notes has only its test signal to play.
	write.(\demo, (SynthDescLib.global[\${lowerName}Voice] ? SynthDescLib.global[\${lowerName}Demo]).def);
	(~${lowerName}Notes ? Pbind(\instrument, \${lowerName}Demo, \dur, 4)).asScore(${seconds}).writeOSCFile(folder +/+ "notes.osc");
</#if>
	0.exit
} { |error|
	error.errorString.postln;
	1.exit
};
