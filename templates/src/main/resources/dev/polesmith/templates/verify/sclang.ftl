try {
	var folder = thisProcess.nowExecutingPath.standardizePath.absolutePath.dirname;
	var write = { |name, definition|
		File.use(folder +/+ name ++ ".scsyndef", "wb", { |file| file.write(definition.asBytes) })
	};
	var job = { |name, filter|
		write.(name, SynthDef(name, { |bus, out|
			Out.ar(out, filter.(In.ar(bus, ${channels})<#list audioRate as audio>, <#if audio>In.ar(bus + ${channels} + ${audio?index})<#else>A2K.kr(In.ar(bus + ${channels} + ${audio?index}))</#if></#list>))
		}))
	};
	job.(\fromClass, { |... arguments| ${name}.ar(*arguments) });
<#if hasDemo>

	// The demo is given a server that does nothing when asked to boot.
	s = (waitForBoot: {});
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
