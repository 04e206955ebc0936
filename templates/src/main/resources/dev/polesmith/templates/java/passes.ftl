<#-- The filter itself: its tuning, and its loops over a block. -->
<#import "/common.ftl" as common>
<#macro parameters direct><#if direct>double[] inputs, double[] outputs, int start, </#if>int count</#macro>
<#if members.tuning?has_content>

    private void retune() {
        if (!retuneDue) {
            return;
        }
        retuneDue = false;

<@common.blocks members.tuning "        " "//"/>
    }
</#if>
<#list members.parts as part>

    private void ${part.method}(${part.parameters}) {
<@common.blocks part.body "        " "//"/>
    }
</#list>
<#if passes?size gt 1>

    private void filter(<@parameters direct/>) {
<#if members.glides>
        // Once no control glides, the coefficients are those that retune has left in the fields.
        if (!gliding) {
<#list passes?filter(pass -> pass.resting?has_content) as pass>
            ${pass.resting}(<#if pass.direct>inputs, outputs, start, </#if>count);
</#list>
            return;
        }
        gliding = false;
</#if>
<#list passes as pass>
        ${pass.method}(<#if pass.direct>inputs, outputs, start, </#if>count);
</#list>
    }
</#if>
<#list passes as moving>
<#list [moving] + moving.twin as pass>
<#if pass.rows?has_content>
<#include "rows.ftl">
<#continue>
</#if>

    private void ${pass.method}(<@parameters pass.direct/>) {
<#list pass.states as state>
<#if pass.vector>
        DoubleVector ${state} = DoubleVector.fromArray(LANES, this.${state}, 0);
<#else>
        double ${state} = this.${state};
</#if>
</#list>
<#list pass.rests>
        if (<#list pass.states as state>${state} == 0.0<#sep> && </#list>
                <#items as load>&& isSilent(${load.buffer}, ${load.from}, count)<#sep> </#items>) {
<#list pass.stores as store>
            java.util.Arrays.fill(${store.buffer}, ${store.from}, <#if store.from != "0">${store.from} + </#if>count, 0.0);
</#list>
            return;
        }
</#list>
<#if pass.floor?has_content>
        double stateFloor = ${pass.floor};
</#if>
        for (int i = 0; i < count; i++) {
<#list pass.loads as load>
<#if load.vector>
            DoubleVector ${load.variable} = DoubleVector.fromArray(LANES, ${load.buffer}, ${load.index});
<#else>
            double ${load.variable} = ${load.buffer}[${load.index}];
</#if>
</#list>

<@common.blocks pass.body "            " "//"/>

<#list pass.stores as store>
<#if store.vector>
            ${store.variable}.intoArray(${store.buffer}, ${store.index});
<#else>
            ${store.buffer}[${store.index}] = ${store.variable};
</#if>
</#list>
        }
<#if pass.vector>
<#list pass.states as state>
        ${state}.intoArray(this.${state}, 0);
</#list>
<#list pass.fading>
        for (int i = 0; i < WIDTH; i++) {
<#items as states>
            if (isSpent(<#list states as state>Math.abs(this.${state}[i])<#sep> + </#list>, stateFloor)) {
                <#list states as state>this.${state}[i] = </#list>0.0;
            }
</#items>
<#list pass.loose as state>
            this.${state}[i] = unlessFaded(this.${state}[i]);
</#list>
        }
</#list>
<#else>
<#list pass.fading as states>
        if (isSpent(<#list states as state>Math.abs(${state})<#sep> + </#list>, stateFloor)) {
            <#list states as state>${state} = </#list>0.0;
        }
</#list>
<#list pass.states as state>
        this.${state} = <#if pass.loose?seq_contains(state)>unlessFaded(${state})<#else>${state}</#if>;
</#list>
<#list pass.glides as states>
        gliding |= !hasArrived(${states?join(", ")});
</#list>
</#if>
    }
</#list>
</#list>
<#if signals?has_content>

    private void holdControls(int count) {
<#list signals as signal>
        java.util.Arrays.fill(${signal.buffer}, 0, count, ${signal.field});
</#list>
    }
</#if>
