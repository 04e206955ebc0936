<#include "pd-table.ftl">
#X obj 20 20 r verify-start;
#X obj 160 20 bang~;
#X obj 20 50 f 0;
#X obj 20 80 t f f;
#X obj 160 110 + ${block};
#X obj 20 110 tabread \$1;
#X obj 20 140 outlet;
#X connect 5 0 7 0;
#X connect 6 0 7 0;
#X connect 7 0 8 0;
#X connect 8 1 9 0;
#X connect 9 0 7 1;
#X connect 8 0 10 0;
#X connect 10 0 11 0;
