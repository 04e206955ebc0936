<#-- Arguments: the take's number and its length. Objects 0 and 1 come first so that the sources count from 2. -->
#N canvas 0 0 600 400 12;
#X obj 20 100 ${name}~;
#X obj 20 140 verify-recorder~ \$1 \$2;
<#list audioRate as audio>
#X obj 20 20 verify-${audio?then("signal~", "control")} \$1-${audio?index}.wav;
</#list>
#X connect 0 0 1 0;
<#list audioRate as audio>
#X connect ${audio?index + 2} 0 0 ${audio?index};
</#list>
