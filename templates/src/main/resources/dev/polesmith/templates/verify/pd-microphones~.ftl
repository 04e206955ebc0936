<#-- Stands in for adc~. Each channel has a table, a player and an outlet. -->
#N canvas 0 0 600 400 12;
#X obj 20 20 r verify-load;
#X msg 20 50 read -resize ${input}<#list 1..channels as channel> verify-input-${channel}</#list>;
#X obj 20 80 soundfiler;
#X obj 20 110 r verify-start;
#X connect 0 0 1 0;
#X connect 1 0 2 0;
<#list 1..channels as channel>
#X obj ${20 * channel} 140 table verify-input-${channel};
#X obj ${20 * channel} 170 tabplay~ verify-input-${channel};
#X obj ${20 * channel} 200 outlet~;
#X connect 3 0 ${3 * channel + 2} 0;
#X connect ${3 * channel + 2} 0 ${3 * channel + 3} 0;
</#list>
