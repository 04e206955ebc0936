<#macro contents boxes connections>
<#list boxes as box>
<#if box.inside??>
#N canvas 60 60 ${box.inside.width} ${box.inside.height} ${box.inside.name} 0;
<@contents box.inside.boxes box.inside.connections/>
#X restore ${box.x} ${box.y} ${box.text};
<#if box.columns?has_content>
#X f ${box.columns};
</#if>
<#else>
#X ${box.kind} ${box.x} ${box.y} ${box.text}<#if box.columns?has_content>, f ${box.columns}</#if>;
<#list box.data as row>
#A ${row};
</#list>
</#if>
</#list>
<#list connections as cord>
#X connect ${cord.from} ${cord.outlet} ${cord.to} ${cord.inlet};
</#list>
</#macro>
#N canvas 40 40 ${width} ${height} 12;
<@contents boxes connections/>
