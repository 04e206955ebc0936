<#-- Arguments: a name and a length. -->
#N canvas 0 0 600 400 12;
#X obj 20 20 inlet~;
#X obj 180 20 r verify-start;
#X obj 20 60 tabwrite~ \$1-out.wav;
#X obj 20 100 table \$1-out.wav \$2;
#X obj 320 20 r verify-save;
#X obj 320 50 symbol \$1-out.wav;
#X msg 320 80 write -bytes 4 \$1 \$1;
#X obj 320 110 soundfiler;
#X connect 0 0 2 0;
#X connect 1 0 2 0;
#X connect 4 0 5 0;
#X connect 5 0 6 0;
#X connect 6 0 7 0;
