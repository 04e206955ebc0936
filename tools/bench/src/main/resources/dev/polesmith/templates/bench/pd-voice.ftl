<#-- One copy. Its objects are an inlet for each signal, an outlet for each result, and then the filter. -->
<#assign outlet = sweeps + 1 filter = outlet + results>
#N canvas 0 0 600 400 12;
<#list 0..sweeps as signal>
#X obj ${20 + 60 * signal} 20 inlet~;
</#list>
<#list 0..<results as result>
#X obj ${20 + 60 * result} 300 outlet~;
</#list>
<#if patch == "ours">
#X obj 20 100 ${name}~;
<#list 0..<channels as channel>
#X connect 0 0 ${filter} ${channel};
</#list>
<#list controls as control>
<#if control.signal != 0>
#X connect ${control.signal} 0 ${filter} ${channels + control?index};
</#if>
</#list>
<#list 0..<results as result>
#X connect ${filter} ${result} ${outlet + result} 0;
</#list>
<#elseif patch == "peer" && race == "svf">
#X obj 20 100 vcf~ ${controls[1].initial};
#X obj 120 40 loadbang;
#X msg 120 70 ${controls[0].initial};
#X connect 0 0 ${filter} 0;
#X connect ${filter + 1} 0 ${filter + 2} 0;
#X connect ${filter + 2} 0 ${filter} 1;
#X connect ${filter} 1 ${outlet} 0;
<#elseif patch == "peer" && race == "sweep">
#X obj 20 100 vcf~ 0.5412;
#X obj 20 140 vcf~ 1.3066;
#X connect 0 0 ${filter} 0;
#X connect 1 0 ${filter} 1;
#X connect ${filter} 1 ${filter + 1} 0;
#X connect 1 0 ${filter + 1} 1;
#X connect ${filter + 1} 1 ${outlet} 0;
<#elseif patch == "peer" && race == "ladder">
#X obj 20 100 bob~;
#X obj 120 10 loadbang;
#X msg 120 40 ${controls[0].initial} 3;
#X obj 120 70 unpack f f;
#X connect 0 0 ${filter} 0;
#X connect ${filter + 1} 0 ${filter + 2} 0;
#X connect ${filter + 2} 0 ${filter + 3} 0;
#X connect ${filter + 3} 0 ${filter} 1;
#X connect ${filter + 3} 1 ${filter} 2;
#X connect ${filter} 0 ${outlet} 0;
<#elseif patch == "peer">
#X obj 20 60 ${guard};
#X connect 0 0 ${filter} 0;
<#list biquads as biquad>
#X obj 20 ${60 + 40 * biquad?counter} biquad~ ${biquad[3]} ${biquad[4]} ${biquad[0]} ${biquad[1]} ${biquad[2]};
#X connect ${filter + biquad?index} 0 ${filter + biquad?counter} 0;
</#list>
#X connect ${filter + biquads?size} 0 ${outlet} 0;
<#else>
<#list 0..<results as result>
#X connect 0 0 ${outlet + result} 0;
</#list>
</#if>
