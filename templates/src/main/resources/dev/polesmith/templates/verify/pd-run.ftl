#N canvas 0 0 600 400 12;
#X obj 20 20 loadbang;
#X obj 20 50 delay 0;
#X obj 20 80 t b b;
#X msg 200 110 \; verify-load bang \; pd dsp 1 \; verify-start bang;
#X obj 20 110 delay ${samples} 1 samp;
#X msg 20 140 \; verify-save bang \; pd quit;
#X obj 300 20 r verify-load;
<#list objects as object>
#X obj 20 200 ${object};
</#list>
#X connect 0 0 1 0;
#X connect 1 0 2 0;
#X connect 2 1 3 0;
#X connect 2 0 4 0;
#X connect 4 0 5 0;
