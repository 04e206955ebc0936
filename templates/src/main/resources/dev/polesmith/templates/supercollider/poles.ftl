<#-- The functions with which a graph runs moving sections a block at a time. -->
<#macro perBlock tab>
${tab}// A control value as a signal with no ramp, so that all coefficients change at the same sample.
${tab}// A Latch cannot be triggered in every block, so two take turns.
${tab}var oddBlock = Phasor.kr(0, 1, 0, 2);
${tab}var perBlock = { |turns| { |value| Select.ar(oddBlock, Latch.ar(value, turns)) } }.value([1 - oddBlock, oddBlock]);
</#macro>

<#macro dither tab>
${tab}// A pole near 1 falls between two 32-bit numbers. Dither makes it take turns with them, so that it is right on
${tab}// average. The dither is what rounding takes from a line that climbs by 0.618 of their distance on each sample.
${tab}var dither = { |line| line - (1 - (1 - line)) }.value(K2A.ar(Phasor.kr(0, BlockSize.ir * (0.618034 / (2 ** 24)), 0, 2 ** -12)));
</#macro>

<#macro complexPole tab>
${tab}// The real part of a complex one-pole, which stays true however it is swept: turn the input back by the sum of
${tab}// the angles so far, let it decay, and turn it forward again. Phasor is one angle behind, which the lead makes up.
${tab}var complexPole = { |re, im, angle, lead, radius|
${tab}	var zero = DC.ar(0);
${tab}	var phase = Phasor.ar(if(angle.rate == \audio, zero, 0), angle, -pi, pi) + lead, cos = phase.cos, sin = phase.sin;
${tab}	FOS.ar((re * cos) + (im * sin), cos, zero, radius) + FOS.ar((re * sin) - (im * cos), sin, zero, radius)
${tab}};
</#macro>
