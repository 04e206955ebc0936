<#ftl output_format="HTML">
<#macro roots list><#list list as root>${root.text}<#sep><br></#list></#macro>
<h2 id="sections">Sections</h2>
<#if hasDelays>
<p>A delay line has no sections, so it is not listed here.</p>
</#if>
<#list tables as table>
<#if table.oversampled>
<h3>Oversampled to ${table.rate}</h3>
</#if>
<div class="table"><table>
<tr><th>No.</th><th>Section</th><th>Poles</th><th>Zeros</th></tr>
<#list table.sections as section>
<tr><td>${section?counter}</td><td>${section.title}</td><td><@roots section.poles/></td><td><@roots section.zeros/></td></tr>
</#list>
</table></div>
<p>Coefficients at ${table.rate}, for a0 y[n] = b0 x[n] + b1 x[n&minus;1] + b2 x[n&minus;2] &minus; a1 y[n&minus;1] &minus; a2 y[n&minus;2]:</p>
<div class="table"><table>
<tr><th>No.</th><th>b0</th><th>b1</th><th>b2</th><th>a0</th><th>a1</th><th>a2</th></tr>
<#list table.sections as section>
<tr><td>${section?counter}</td><#list section.row as value><td>${value}</td><#else><td colspan="6">${section.equation}; the taps are in the code</td></#list></tr>
</#list>
</table></div>
<#else>
<#if !hasDelays>
<p>At this setting the filter has no sections.</p>
</#if>
</#list>
