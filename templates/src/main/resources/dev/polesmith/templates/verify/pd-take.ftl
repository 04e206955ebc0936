<#-- Arguments: the take's number and its length. The filter is object 0, then come the sources and the recorders. -->
#N canvas 0 0 600 400 12;
#X obj 20 100 ${name}~;
<#list audioRate as audio>
#X obj 20 20 verify-${audio?then("signal~", "control")} \$1-${audio?index}.wav;
#X connect ${audio?counter} 0 0 ${audio?index};
</#list>
<#list 1..results as result>
#X obj 20 140 verify-recorder~ \$1-${result?index} \$2;
#X connect 0 ${result?index} ${audioRate?size + result} 0;
</#list>
