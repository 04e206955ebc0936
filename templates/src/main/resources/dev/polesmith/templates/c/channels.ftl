<#-- The public functions of a filter that runs a copy for each channel. -->
<#import "calls.ftl" as calls>
<#assign name = api.name copy = api.copy whole = api.whole sample = name + "_Sample">
<#macro each>
    for (int c = 0; c < ${api.copies}; c++) {
        <#nested>;
    }
</#macro>
<#if api.lends>

#ifdef ${api.macro}_LENT_MEMORY
<@calls.memorySize whole/> {
    return ${api.copies} * ${copy.type}_memorySize(sampleRate);
}

<@calls.lend whole/> {
    const size_t samples = ${copy.type}_memorySize(sampleRate) / sizeof(double);
<@each>${copy.type}_lend(&f->channels[c], memory + (size_t) c * samples, sampleRate)</@each>
}
#endif
</#if>

<@calls.init whole/> {
<@each>${copy.type}_init(&f->channels[c]<#if !api.fixedRate?has_content>, sampleRate</#if>)</@each>
    return f->channels[0].ready;
}

<@calls.reset whole/> {
<@each>${copy.type}_reset(&f->channels[c])</@each>
}
<#list controls as control>

<@calls.set whole control/> {
<@each>${copy.type}_${control.setter.function}(&f->channels[c], value)</@each>
}
</#list>

<@calls.process whole signals?has_content/> {
    // One channel's output may take the place of what a later one reads, so all that is read is copied first.
    ${sample} copies[${whole.inputs + signals?size}][${name}_BLOCK];
    for (int start = 0, length; start < count; start += length) {
        length = count - start < ${name}_BLOCK ? count - start : (int) ${name}_BLOCK;
        for (int c = 0; c < ${whole.inputs}; c++) {
            memcpy(copies[c], in[c] + start, (size_t) length * sizeof(${sample}));
        }
<#list signals as signal>
        if (${signal.parameter}) {
            memcpy(copies[${whole.inputs + signal?index}], ${signal.parameter} + start, (size_t) length * sizeof(${sample}));
        }
</#list>
        for (int c = 0; c < ${api.copies}; c++) {
            const ${sample} *from[] = {<#list 0..<copy.inputs as input>copies[<#if input gt 0>${input * api.copies} + </#if>c]<#sep>, </#list>};
            ${sample} *to[] = {<#list 0..<copy.outputs as output>out[<#if output gt 0>${output * api.copies} + </#if>c] + start<#sep>, </#list>};
            ${copy.type}_process<#if signals?has_content>Modulated</#if>(&f->channels[c], from<#if !copy.several>[0]</#if>, <#list signals as signal>${signal.parameter} ? copies[${whole.inputs + signal?index}] : NULL, </#list>to<#if !copy.several>[0]</#if>, length);
        }
    }
}
<@calls.held whole/>
