<#-- The filter itself: its tuning, and its loops over a block. -->
<#import "/common.ftl" as common>
<#assign name = api.name type = api.copy.type>
<#assign declared = {
    "f": type + " *__restrict f",
    "work": name + "_Work *__restrict work",
    "in": "const " + name + "_Sample *in",
    "out": name + "_Sample *out"
}>
<#list buffers.all>

// The signals that one loop over a block hands to a later one
typedef struct ${name}_Work {
<#items as buffer>
    double ${buffer}[${name}_BLOCK];
</#items>
} ${name}_Work;
</#list>
<#if tuning.blocks?has_content>

static inline void ${name}_retune(${type} *f) {
<@common.code tuning.constants "    "/>
    f->retuneDue = 0;

<@common.blocks tuning.blocks "    " "//"/>
}
</#if>
<#list passes.all as pass>

static inline void ${name}_${pass.function}(<#list pass.parameters as parameter>${declared[parameter]}, </#list>int count) {
<@common.code pass.constants "    "/>
<#list pass.lines as line>
    double *const ${line} = f->memory + f->${line}_start;
</#list>
<#list pass.states as state>
    double ${state} = f->${state};
</#list>
<#if pass.floored>
    const double stateFloor = <#if pass.sound?has_content>${pass.sound}[0] == 0 ? 1.0e-30 : 1.0e-100<#else>1.0e-30</#if>;
</#if>
    for (int i = 0; i < count; i++) {
<#list pass.loads as load>
        const double ${load.variable} = ${load.array}[i];
<#if load?is_last>

</#if>
</#list>
<@common.blocks pass.body "        " "//"/>

<#list pass.stores as store>
        ${store.array}[i] = <#if store.callers>(${name}_Sample) </#if>${store.variable};
</#list>
    }
<#list pass.fading as states>
    if (${name}_isSpent(<#list states as state>fabs(${state})<#sep> + </#list>, stateFloor)) {
        <#list states as state>${state} = </#list>0.0;
    }
</#list>
<#list pass.states as state>
    f->${state} = <#if pass.loose?seq_contains(state)>fabs(${state}) < 1.0e-140 ? 0.0 : </#if>${state};
</#list>
<#list pass.glides as states>
    f->gliding |= !${name}_hasArrived(${states?join(", ")});
</#list>
}
</#list>
