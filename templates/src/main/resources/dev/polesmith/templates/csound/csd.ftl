<CsoundSynthesizer>
<CsOptions>
-odac -d
</CsOptions>
<CsInstruments>
<#include "header.ftl">

sr = ${rate}
ksmps = 32
nchnls = 2
0dbfs = 1

<#include "opcode.ftl">

; Plays a sawtooth and noise through the filter. p4 is the level and p5 the pitch in Hz.
instr 1
  aIn = vco2(p4, p5) + rand:a(p4 / 2)
<#list sweeps as sweep>
  ${sweep.variable} ${sweep.opcode} ${sweep.start}, p3 / 2, ${sweep.turn}, p3 / 2, ${sweep.start}
</#list>
  aOut ${name} ${arguments}
  aOut linen aOut, 0.05, p3, 0.3
  outs aOut, aOut
endin
</CsInstruments>
<CsScore>
; instrument, start, length, level, pitch
i 1 0 4 0.15 110
</CsScore>
</CsoundSynthesizer>
