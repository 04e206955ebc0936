<#-- A pass that runs the rows of an `each`, and the class of one row. -->
<#import "/common.ftl" as common>
<#assign each = pass.rows[0] sound = each.signals[0] store = pass.stores[0]>
<#assign resting = (moving.twin + [moving])[0]>
<#assign stepper = (pass.method == moving.method)?then("step", "stepAtRest")>
<#macro step row>${row}.${stepper}(${each.signals?join(", ")}<#if each.floored>, stateFloor</#if>)</#macro>
<#macro doubles names><#list names as name>double ${name}<#sep>, </#list></#macro>

    // ${each.title}
    private void ${pass.method}(<@parameters pass.direct/>) {
<#list pass.rests as load>
        boolean rests = isSilent(${load.buffer}, ${load.from}, count);
        for (int i = 0; rests && i < ${each.array}.length; i++) {
            rests = ${each.array}[i].rests();
        }
        if (rests) {
            java.util.Arrays.fill(${store.buffer}, ${store.from}, <#if store.from != "0">${store.from} + </#if>count, 0.0);
            return;
        }
</#list>
<#if pass.floor?has_content>
        double stateFloor = ${pass.floor};
</#if>
<#if each.summed>
        for (int i = 0; i < count; i++) {
<#list pass.loads as load>
            double ${load.variable} = ${load.buffer}[${load.index}];
</#list>
            double ${each.output} = 0.0;
            for (${each.type} row : ${each.array}) {
                ${each.output} += <@step "row"/>;
            }
            ${store.buffer}[${store.index}] = ${each.output};
        }
<#else>
<#assign source = pass.loads[0]>
        System.arraycopy(${source.buffer}, ${source.from}, ${store.buffer}, ${store.from}, count);

        // A few rows at a time, so that the processor can start on a sample before it has finished the last
        for (int firstRow = 0; firstRow < ${each.array}.length; firstRow += 4) {
            int endRow = Math.min(firstRow + 4, ${each.array}.length);
            for (int i = 0; i < count; i++) {
                double ${sound} = ${store.buffer}[${store.index}];
<#list pass.loads[1..] as load>
                double ${load.variable} = ${load.buffer}[${load.index}];
</#list>
                for (int row = firstRow; row < endRow; row++) {
                    ${sound} = <@step "${each.array}[row]"/>;
                }
                ${store.buffer}[${store.index}] = ${sound};
            }
        }
</#if>
<#if pass.fading?has_content>
        for (${each.type} row : ${each.array}) {
            row.fade(stateFloor);
<#list pass.glides as states>
            gliding |= !hasArrived(row.${states?join(", row.")});
</#list>
        }
</#if>
    }
<#if pass.method == resting.method>

    /** One row. The figures in the comments are those of the first. */
    private final class ${each.type} {
<#list each.cells as cell>
        private final double ${cell};
</#list>
<#if each.members.fields?has_content>

<@common.blocks each.members.fields "        " "//"/>
</#if>

        ${each.type}(<@doubles each.cells/>) {
<#list each.cells as cell>
            this.${cell} = ${cell};
</#list>
<#if each.members.setup?has_content>

<@common.blocks each.members.setup "            " "//"/>
</#if>
        }
<#if each.members.tuning?has_content>

        void retune() {
<@common.blocks each.members.tuning "            " "//"/>
        }
</#if>
<#list [moving] + moving.twin as version>

        double step<#if !version?is_first>AtRest</#if>(<@doubles each.signals/><#if each.floored>, double stateFloor</#if>) {
<@common.blocks version.body "            " "//"/>
            return ${each.result};
        }
</#list>

        double settle(<@doubles each.signals/>) {
<#list each.members.settle as line>
            ${line}
</#list>
            return ${each.result};
        }
<#if moving.fading?has_content>

        void fade(double stateFloor) {
<#list moving.fading as states>
            if (isSpent(<#list states as state>Math.abs(${state})<#sep> + </#list>, stateFloor)) {
                <#list states as state>${state} = </#list>0.0;
            }
</#list>
<#list moving.loose as state>
            ${state} = unlessFaded(${state});
</#list>
        }
</#if>
<#if pass.rests?has_content>

        boolean rests() {
            return <#list pass.states as state>${state} == 0.0<#sep> && </#list>;
        }
</#if>
    }
</#if>
