<#-- The functions with which a graph runs moving sections a block at a time. -->
<#macro perBlock tab>
${tab}// A control value as a signal with no ramp, so that all coefficients change at the same sample.
${tab}// A Latch cannot be triggered in every block, so two take turns.
${tab}var oddBlock = Duty.kr(0, 0, Dseq([0, 1], inf));
${tab}var perBlock = { |turns| { |value| Select.ar(oddBlock, Latch.ar(value, turns)) } }.value([1 - oddBlock, oddBlock]);
</#macro>

<#macro complexPole tab>
${tab}// A complex one-pole, which stays true however it is swept: turn the input back by the sum of the
${tab}// angles so far, let it decay, and turn it forward again. The remainder adds digits to the radius.
${tab}var complexPole = { |re, im, angle, radius, remainder|
${tab}	var zero = DC.ar(0), one = DC.ar(1);
${tab}	var phase = Phasor.ar(zero, angle, -pi, pi) + angle, cos = phase.cos, sin = phase.sin;
${tab}	var turned = [(re * cos) + (im * sin), (im * cos) - (re * sin)];
${tab}	#re, im = if(remainder.isNil) { FOS.ar(turned, one, zero, radius) } {
${tab}		SOS.ar(turned, one, zero, zero, radius, remainder)
${tab}	};
${tab}	[(re * cos) - (im * sin), (re * sin) + (im * cos)]
${tab}};
</#macro>
