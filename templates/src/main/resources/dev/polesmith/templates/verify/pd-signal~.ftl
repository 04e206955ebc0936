<#include "pd-table.ftl">
#X obj 20 20 r verify-start;
#X obj 20 50 tabplay~ \$1;
#X obj 20 80 outlet~;
#X connect 5 0 6 0;
#X connect 6 0 7 0;
