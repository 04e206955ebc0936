<#-- Stands in for dac~, and sends the message that starts the playing. -->
#N canvas 0 0 600 400 12;
#X obj 20 20 inlet~;
#X obj 220 20 inlet~;
#X obj 20 60 verify-recorder~ left ${length};
#X obj 220 60 verify-recorder~ right ${length};
#X obj 20 120 r verify-start;
#X msg 20 150 \; ${message};
#X obj 220 120 r ${name}-play;
#X connect 0 0 2 0;
#X connect 1 0 3 0;
#X connect 4 0 5 0;
