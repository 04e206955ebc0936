<#-- Object 7 sums the copies. The loops follow it, then the copies, then the recorder. -->
<#assign loop = 8 voice = loop + sweeps + 1 recorder = voice + copies>
#N canvas 0 0 600 400 12;
#X obj 20 20 loadbang;
#X obj 20 50 delay 0;
#X obj 20 80 t b b;
#X msg 200 110 \; verify-load bang \; pd dsp 1 \; verify-start bang;
#X obj 20 110 delay ${frames + 2 * block} 1 samp;
#X msg 20 140 \; bench-save bang \; pd quit;
#X obj 300 20 r bench-save;
#X obj 20 300 *~ 1;
#X connect 0 0 1 0;
#X connect 1 0 2 0;
#X connect 2 1 3 0;
#X connect 2 0 4 0;
#X connect 4 0 5 0;
<#list 0..sweeps as signal>
#X obj 20 200 bench-loop ${signal}.wav;
</#list>
<#list 0..<copies as copy>
#X obj 20 250 bench-voice;
<#list 0..sweeps as signal>
#X connect ${loop + signal} 0 ${voice + copy} ${signal};
</#list>
<#list 0..<results as result>
#X connect ${voice + copy} ${result} 7 0;
</#list>
</#list>
<#if record>
#X obj 20 340 tabwrite~ take;
#X obj 200 300 r verify-start;
#X msg 300 50 write -bytes 4 out.wav take;
#X obj 300 80 soundfiler;
#X obj 300 110 table take ${frames};
#X connect 7 0 ${recorder} 0;
#X connect ${recorder + 1} 0 ${recorder} 0;
#X connect 6 0 ${recorder + 2} 0;
#X connect ${recorder + 2} 0 ${recorder + 3} 0;
</#if>
