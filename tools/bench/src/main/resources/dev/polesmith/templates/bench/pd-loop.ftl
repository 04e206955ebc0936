<#-- Loops the file that the argument names. -->
<#include "/verify/pd-table.ftl">
#X obj 20 20 r verify-start;
#X obj 20 50 metro ${period} 1 samp;
#X obj 20 80 tabplay~ \$1;
#X obj 20 110 outlet~;
#X connect 5 0 6 0;
#X connect 6 0 7 0;
#X connect 7 0 8 0;
