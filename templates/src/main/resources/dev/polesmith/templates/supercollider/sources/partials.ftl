	sound = [<#list voice.partials as partial>[${partial.ratio}, ${partial.amplitude}]<#sep>, </#list>].sum { |partial|
		SinOsc.ar(freq * partial[0]) * (partial[1] * (freq * partial[0] < (SampleRate.ir / 2)))
	};
