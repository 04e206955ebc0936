<#-- The filter itself: its tuning, and its loops over a block. -->
<#import "/common.ftl" as common>
<#if tuning?has_content>

    private void retune() {
        if (!retuneDue) {
            return;
        }
        retuneDue = false;

<@common.blocks tuning "        " "//"/>
    }
</#if>
<#if passes?size gt 1>

    private void filter(int count) {
<#list passes as pass>
        ${pass.method}(count);
</#list>
    }
</#if>
<#list passes as pass>

    private void ${pass.method}(int count) {
<#list pass.states as state>
        double ${state} = this.${state};
</#list>
        for (int i = 0; i < count; i++) {
<#list pass.loads as load>
            double ${load.variable} = ${load.buffer}[i];
</#list>

<@common.blocks pass.body "            " "//"/>

<#list pass.stores as store>
            ${store.buffer}[i] = ${store.variable};
</#list>
        }
<#list pass.fading as states>
        if (isSpent(<#list states as state>Math.abs(${state})<#sep> + </#list>)) {
            <#list states as state>${state} = </#list>0.0;
        }
</#list>
<#list pass.states as state>
        this.${state} = ${state};
</#list>
    }
</#list>
<#if signals?has_content>

    private void holdControls(int count) {
<#list signals as signal>
        java.util.Arrays.fill(${signal.buffer}, 0, count, ${signal.field});
</#list>
    }
</#if>
