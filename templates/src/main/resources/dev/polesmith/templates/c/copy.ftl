<#-- The public functions of one copy of the filter. -->
<#import "/common.ftl" as common>
<#import "calls.ftl" as calls>
<#assign name = api.name macro = api.macro copy = api.copy follows = !api.fixedRate?has_content>
<#assign passed = {"f": "f", "work": "&work", "in": "in + start", "out": "out + start"}>
<#macro run loops indent>
<#list loops as pass>
${indent}${name}_${pass.function}(<#list pass.parameters as parameter>${passed[parameter]}, </#list>length);
</#list>
</#macro>
<#if api.lends>

#ifdef ${macro}_LENT_MEMORY
<@calls.memorySize copy/> {
    return sampleRate > 0.0 && sampleRate <= ${macro}_MAX_RATE ? ${macro}_DELAY_SAMPLES(sampleRate) * sizeof(double) : 0;
}

<@calls.lend copy/> {
    f->memory = memory;
    f->sampleRate = sampleRate;
    f->ready = 0;
}
#endif
</#if>

<@calls.reset copy/> {
    if (!f->ready) {
        return;
    }
<#list states as kernel>
    <#list kernel as state>f->${state} = </#list>0.0;
</#list>
<#if passes.resting?has_content>
    f->gliding = 1;
</#if>
<#list tables as table>
    memset(f->history_${table.tag}, 0, sizeof f->history_${table.tag});
    f->newest_${table.tag} = 0;
</#list>
<#if memory.lines?has_content>
    memset(f->memory, 0, f->memoryUsed * sizeof(double));
</#if>
}

<@calls.init copy/> {
<@common.code setup.constants "    "/>
<#list controls as control>
    f->${control.member} = ${control.setter.initial};
</#list>
<#if tuning.blocks?has_content>
    f->retuneDue = 1;
</#if>
<#if follows>
    f->ready = ${name}_isFinite(sampleRate) && sampleRate > 0.0 && sampleRate <= ${macro}_MAX_RATE;
    if (!f->ready) {
        return 0;
    }
    f->sampleRate = sampleRate;
<#else>
    f->ready = 1;
</#if>

<#if setup.blocks?has_content>
<@common.blocks setup.blocks "    " "//"/>

</#if>
<#list memory.lines>
    f->memoryUsed = 0;
<#items as line>
    f->${line.name}_start = f->memoryUsed;
    f->memoryUsed += ${line.size};
</#items>
<#if api.lends>
    f->ready = f->memoryUsed <= ${macro}_DELAY_SAMPLES(sampleRate);
</#if>
</#list>
    ${copy.type}_reset(f);
    return f->ready;
}
<#list controls as control>

<@calls.set copy control/> {
<#if tuning.blocks?has_content && !control.setter.audioRate>
    f->retuneDue |= memcmp(&value, &f->${control.member}, sizeof value) != 0;
</#if>
    f->${control.member} = value;
}
</#list>

<@calls.process copy signals?has_content/> {
<#if buffers.all?has_content>
    ${name}_Work work;
</#if>
    if (!f->ready) {
        for (int i = 0; i < count; i++) {
            <#if copy.several><#list buffers.outputs as buffer>out[${buffer?index}][i] = </#list><#else>out[i] = </#if>0;
        }
        return;
    }
<#if tuning.blocks?has_content>
    if (f->retuneDue) {
        ${name}_retune(f);
    }
</#if>
    for (int start = 0, length; start < count; start += length) {
        length = count - start < ${name}_BLOCK ? count - start : (int) ${name}_BLOCK;
<#if copy.several>
        for (int i = 0; i < length; i++) {
<#list buffers.inputs as buffer>
            work.${buffer}[i] = in[${buffer?index}][start + i];
</#list>
        }
</#if>
<#list signals as signal>
<#if signal.buffer?has_content>
        for (int i = 0; i < length; i++) {
            work.${signal.buffer}[i] = ${signal.parameter} ? ${signal.parameter}[start + i] : f->${signal.member};
        }
<#else>
        (void) ${signal.parameter};
</#if>
</#list>
<#if passes.resting?has_content>
        if (f->gliding) {
            f->gliding = 0;
<@run passes.moving "            "/>
        } else {
            // Once no control glides, the coefficients are those that retune has left in the struct.
<@run passes.resting "            "/>
        }
<#else>
<@run passes.moving "        "/>
</#if>
<#list buffers.outputs as buffer>
        for (int i = 0; i < length; i++) {
            out[${buffer?index}][start + i] = (${name}_Sample) work.${buffer}[i];
        }
</#list>
    }
}
<@calls.held copy/>
