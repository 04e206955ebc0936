<#-- Arguments: the take's number and its length. The filter is object 0, then come the sources and the recorders. -->
#N canvas 0 0 600 400 12;
#X obj 20 100 ${name}~;
<#list sources as source>
#X obj 20 20 ${source} \$1-${source?index}.wav;
#X connect ${source?counter} 0 0 ${source?index};
</#list>
<#list recorders as recorder>
#X obj 20 140 verify-recorder~ \$1-${recorder?index} \$2;
#X connect 0 ${recorder?index} ${recorder} 0;
</#list>
