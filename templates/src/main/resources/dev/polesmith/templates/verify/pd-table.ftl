<#-- Objects 0 to 4 of a source: they read the file that the first argument names into a table of that name. -->
#N canvas 0 0 600 400 12;
#X obj 300 20 r verify-load;
#X obj 300 50 symbol \$1;
#X msg 300 80 read -resize \$1 \$1;
#X obj 300 110 soundfiler;
#X obj 300 140 table \$1;
#X connect 0 0 1 0;
#X connect 1 0 2 0;
#X connect 2 0 3 0;
