<#ftl output_format="HTML">
<#import "figure.ftl" as draw>
<!DOCTYPE html>
<!-- ${mark}. Your edits are safe from `polesmith report`. -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}: filter report</title>
<style>
<#include "style.ftl">
</style>
</head>
<body>
<h1>${name}</h1>
<#if description != "">
<p dir="auto">${description}</p>
</#if>
<p>From ${file}, shown at ${rate}. <#if fixedRate>The code is for that rate only.<#else>The code follows the host's rate.</#if><#if channelsDiffer> Each of the ${channels} channels has stages of its own.<#elseif multichannel> Each of the ${channels} channels has the same filter.</#if><#if severalInputs> The plots show the response to the same signal at all inputs.</#if></p>
<ul class="brief">
<#list outline as line>
<li>${line}</li>
</#list>
</ul>
<#if movers?has_content>
<div class="table brief"><table>
<tr><th>Control</th><th>On this page</th><th>Range</th></tr>
<#list movers as mover>
<tr><td>${mover.name}<#if mover.kind != ""> (${mover.kind})</#if></td><td>${mover.value}</td><td>${mover.min} to ${mover.max}</td></tr>
</#list>
</table></div>
</#if>
<#if smallSignal>
<p class="notice">This filter saturates. The plots and sections show its small-signal response, which holds for levels well below 1.</p>
</#if>
<#if sings>
<p class="notice">At this setting the filter oscillates by itself. The curves against frequency then show where it sings, and are not levels that you can measure.</p>
</#if>
<#if hasLfos>
<p class="notice">The plots hold each LFO still in the middle of its range, unless they say otherwise.</p>
</#if>
<#if hasFollowers>
<p class="notice">The plots hold each follower at 0, as for a very quiet input, unless they say otherwise.</p>
</#if>
<nav><#if drawings?has_content><a href="#diagrams">Diagrams</a> </#if><#list chapters as chapter><a href="#${chapter.id}">${chapter.title}</a> </#list><a href="#sections">Sections</a> <a href="#code">Code</a></nav>
<#include "diagrams.ftl">
<#list chapters as chapter>
<h2 id="${chapter.id}">${chapter.title}</h2>
<#list chapter.notes as note>
<p>${note}</p>
</#list>
<div class="figures">
<#list chapter.figures as figure>
<@draw.figure figure/>
</#list>
</div>
</#list>
<#include "sections.ftl">
<h2 id="code">Code</h2>
<p>As <code>polesmith generate</code> writes it. Open a file to read or copy it.</p>
<#list listings as listing>
<h3>${listing.target}</h3>
<#list listing.notes as note>
<p class="notice">${note}</p>
</#list>
<#list listing.files as source>
<details><summary>${source.name} <span>(${source.size})</span></summary>
<#if source.omitted != "">
<p class="notice">This is only the start of the file, without its last ${source.omitted}. Use <code>polesmith generate</code> for all of it.</p>
</#if>
<pre>${source.text}</pre></details>
</#list>
</#list>
</body>
</html>
