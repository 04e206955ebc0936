<#ftl output_format="HTML">
<#assign fills = {"arithmetic": "#ffffff", "source": "#ffffff", "filter": "#dcecf7", "memory": "#dff2ea", "shaper": "#fff0cc"}>
<#macro text label>
<text x="${label.x}" y="${label.y}" dy=".35em" <#switch label.style.name()><#case "BLOCK">text-anchor="middle"<#break><#case "TUNING">text-anchor="middle" font-size="11" fill="#555555"<#break><#case "GAIN">class="gain" text-anchor="end"<#break><#default>class="signal" font-weight="bold" fill="#005a8f"</#switch>>${label.text}</text>
</#macro>
<#list drawings>
<h2 id="diagrams">Diagrams</h2>
<p>The sound runs from left to right, and feedback returns below, in orange. A wire's gain stands at its arrow. A value in square brackets is that of a long expression on this page. Wires join only at a dot.</p>
<#items as drawing>
<figure class="drawing">
<h3>${drawing.title}</h3>
<div><svg id="${drawing.id}" xmlns="http://www.w3.org/2000/svg" width="${drawing.width}" height="${drawing.height}" viewBox="0 0 ${drawing.width} ${drawing.height}" role="img" font-family="monospace" font-size="12" fill="#333333">
<title>${drawing.title}</title>
<rect width="${drawing.width}" height="${drawing.height}" rx="6" fill="#ffffff"/>
<#list drawing.wires as wire>
<#assign colour = wire.feedback?then("#d55e00", "#333333")>
<path class="${wire.feedback?then("feedback", "wire")}" fill="none" stroke="${colour}" stroke-width="1.4" d="${wire.path}"/><path fill="${colour}" d="M${wire.tip.x},${wire.tip.y}l-8,-4v8z"/>
</#list>
<#list drawing.dots as dot>
<circle cx="${dot.x}" cy="${dot.y}" r="3"/>
</#list>
<#list drawing.boxes as box>
<rect class="${box.role}" x="${box.x}" y="${box.y}" width="${box.width}" height="${box.height}" rx="${(box.role == "arithmetic")?then(11, 3)}" fill="${fills[box.role]}" stroke="#333333"/>
</#list>
<#list drawing.labels as label>
<@text label/>
</#list>
</svg></div>
<figcaption><pre><#list drawing.equations as equation>${equation}<#sep>
</#list></pre></figcaption>
</figure>
</#items>
</#list>
