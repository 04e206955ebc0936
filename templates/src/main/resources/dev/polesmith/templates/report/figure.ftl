<#ftl output_format="HTML">
<#-- Each plot carries its own colours and background, so that it can be cut out of the page as an SVG file. -->
<#macro stroke pen>fill="none" stroke="${pen.colour}" stroke-width="${pen.width}"<#if pen.dashes != ""> stroke-dasharray="${pen.dashes}"</#if></#macro>
<#macro shade>fill="#e69f00" fill-opacity="0.18" stroke="#a66f00" stroke-width="0.8"</#macro>
<#macro pole><path d="M-4,-4l8,8m0,-8l-8,8" stroke="#d55e00" stroke-width="1.8"/></#macro>
<#macro zero><circle r="5" fill="none" stroke="#0072b2" stroke-width="1.6"/></#macro>
<#macro key label><li><svg width="28" height="14" viewBox="-14 -7 28 14" aria-hidden="true"><#nested></svg>${label}</li></#macro>

<#macro plot f>
<#local box = f.box>
<svg id="${f.id}" xmlns="http://www.w3.org/2000/svg" class="plot" width="${box.width}" height="${box.height}" viewBox="0 0 ${box.width} ${box.height}" role="img" font-family="sans-serif" font-size="13" fill="#333333">
<title>${f.title}</title>
<rect width="${box.width}" height="${box.height}" rx="6" fill="#ffffff"/>
<path stroke="#efefef" d="<#list f.x.unlabelled() as t>M${t.place},${box.top}V${box.bottom}</#list>"/>
<path stroke="#d9d9d9" d="<#list f.x.labelled() as t>M${t.place},${box.top}V${box.bottom}</#list><#list f.y.ticks as t>M${box.left},${t.place}H${box.right}</#list>"/>
<#if f.mask != "">
<path class="mask" <@shade/> d="${f.mask}"/>
</#if>
<#if f.circle != "">
<path class="circle" fill="none" stroke="#777777" d="${f.circle}"/>
</#if>
<path fill="none" stroke="#777777" d="M${box.left},${box.top}H${box.right}V${box.bottom}H${box.left}Z"/>
<g class="x" text-anchor="middle" transform="translate(0 ${f.x.labelOffset})"><#list f.x.labelled() as t><text x="${t.place}" dy=".35em"<#if !t.major> class="minor"</#if>>${t.label}</text></#list></g>
<g class="y" text-anchor="end" transform="translate(${f.y.labelOffset} 0)"><#list f.y.ticks as t><text y="${t.place}" dy=".35em">${t.label}</text></#list></g>
<text x="${f.x.along}" y="${f.x.titleOffset}" text-anchor="middle">${f.x.title}</text>
<text transform="translate(${f.y.titleOffset} ${f.y.along}) rotate(-90)" text-anchor="middle">${f.y.title}</text>
<#list f.layers() as line>
<path class="curve" <@stroke line.pen/> stroke-linejoin="round" d="${line.path}"><#if line.label != ""><title>${line.label}</title></#if></path>
<#if line.dots != "">
<path class="dots" stroke="${line.pen.colour}" stroke-width="5" stroke-linecap="round" d="${line.dots}"/>
</#if>
</#list>
<#list f.marks as mark>
<#if mark.pole>
<g class="pole" transform="translate(${mark.x} ${mark.y})"><@pole/><#if mark.count != ""><text x="-7" y="4" text-anchor="end" fill="#b04a00">${mark.count}</text></#if></g>
<#else>
<g class="zero" transform="translate(${mark.x} ${mark.y})"><@zero/><#if mark.count != ""><text x="6" y="-6" fill="#0072b2">${mark.count}</text></#if></g>
</#if>
</#list>
</svg>
</#macro>

<#macro figure f>
<figure<#if f.box.square()> class="square"</#if>>
<h3>${f.title}</h3>
<@plot f/>
<figcaption>
<ul class="legend">
<#list f.legend() as line>
<@key line.label><path <@stroke line.pen/> d="M-14,0H14"/></@key>
</#list>
<#if f.mask != "">
<@key "mask"><path <@shade/> d="M-13,-6h26v12h-26Z"/></@key>
</#if>
<#if f.circle != "">
<@key "pole"><@pole/></@key><@key "zero"><@zero/></@key><#if f.hasCounts()><li>A number counts those that coincide.</li></#if>
</#if>
</ul>
<#list f.notes as note>
<p>${note}</p>
</#list>
</figcaption>
</figure>
</#macro>
