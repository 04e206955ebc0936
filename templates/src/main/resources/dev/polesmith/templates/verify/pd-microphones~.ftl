<#-- Stands in for adc~. Each channel has a table, a player and an outlet. -->
#N canvas 0 0 600 400 12;
#X obj 20 20 r verify-load;
#X msg 20 50 read -resize ${input}<#list microphones as channel> verify-input-${channel?counter}</#list>;
#X obj 20 80 soundfiler;
#X obj 20 110 r verify-start;
#X connect 0 0 1 0;
#X connect 1 0 2 0;
<#list microphones as channel>
#X obj ${channel.x} 140 table verify-input-${channel?counter};
#X obj ${channel.x} 170 tabplay~ verify-input-${channel?counter};
#X obj ${channel.x} 200 outlet~;
#X connect 3 0 ${channel.player} 0;
#X connect ${channel.player} 0 ${channel.outlet} 0;
</#list>
