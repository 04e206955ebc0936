<#-- The public methods of a filter with several channels or outputs, and the class that holds one channel. -->
<#import "/common.ftl" as common>
<#macro process type modulated>

    /** Filters length frames from offset. out has the results by output, then by channel. In place is allowed. */
    public void process(${type}[][] in, <#if modulated><#list signals as signal>${type}[] ${signal.parameter}, </#list></#if>${type}[][] out, int offset, int length) {
        if (in.length != ${channels.inputCount} || out.length != ${channels.outputCount}) {
            throw new IllegalArgumentException("The filter takes ${channels.inputCount} input and ${channels.outputCount} output arrays");
        }
        for (int c = 0; c < in.length; c++) {
            checkRange(in[c].length, offset, length);
        }
        for (int c = 0; c < out.length; c++) {
            checkRange(out[c].length, offset, length);
        }
<#if modulated>
<#list signals as signal>
        checkRange(${signal.parameter}.length, offset, length);
</#list>
</#if>
<#if setters?has_content>
        passControlsOn();
</#if>
<#if direct && type == "double" && !modulated>
        boolean needsNoCopy = !overwritesAnotherChannel(in, out);
        while (needsNoCopy && length > 0) {
            int count = Math.min(BLOCK, length);
            for (int c = 0; c < in.length; c++) {
<#if signals?has_content>
                channels[c].holdControls(count);
</#if>
                channels[c].filter(in[c], out[c], offset, count);
            }
            offset += count;
            length -= count;
        }
</#if>
        while (length > 0) {
            int count = Math.min(BLOCK, length);
<#list channels.inputs as buffer>
            for (int c = 0; c < ${channels.copies}; c++) {
                ${type}[] from = in[<#if !buffer?is_first>${buffer?index} * ${channels.copies} + </#if>c];
                double[] block = ${channels.holder}.${buffer};
                for (int i = 0; i < count; i++) {
                    block[${channels.sample}] = <#if flags.vector>finite(from[offset + i])<#else>from[offset + i]</#if>;
                }
            }
</#list>
            for (${channels.type} channel : channels) {
<#if modulated>
                for (int i = 0; i < count; i++) {
<#list signals as signal>
                    channel.${signal.buffer}[i] = ${signal.parameter}[offset + i];
</#list>
                }
<#elseif signals?has_content>
                channel.holdControls(count);
</#if>
                channel.filter(<#if direct>channel.${channels.inputs[0]}, channel.${channels.inputs[0]}, 0, </#if>count);
            }
<#list channels.outputs as buffer>
            for (int c = 0; c < ${channels.copies}; c++) {
                double[] block = ${channels.holder}.${buffer};
                ${type}[] to = out[<#if !buffer?is_first>${buffer?index} * ${channels.copies} + </#if>c];
                for (int i = 0; i < count; i++) {
                    to[offset + i] = <#if type == "float">(float) </#if>block[${channels.sample}];
                }
            }
</#list>
            offset += count;
            length -= count;
        }
    }
</#macro>

<#if !saturates>
    /** Starts the filter as if this input had lasted for ever, on every channel. */
</#if>
    ${saturates?then("private", "public")} void reset(double in) {
<#if setters?has_content>
        passControlsOn();
</#if>
        for (${channels.type} channel : channels) {
            channel.settle(<#list channels.inputs as input>in<#sep>, </#list>);
        }
    }
<#list ["double", "float"] as type>
<@process type false/>
<#if signals?has_content>
<@process type true/>
</#if>
</#list>
<#if direct>

    private static boolean overwritesAnotherChannel(double[][] in, double[][] out) {
        for (int c = 0; c < in.length; c++) {
            for (int later = c + 1; later < in.length; later++) {
                if (out[c] == in[later]) {
                    return true;
                }
            }
        }
        return false;
    }
</#if>
<#if setters?has_content>

    /** Reads each control once, so that all channels have the same value. */
    private void passControlsOn() {
        if (!controlsChanged) {
            return;
        }
        controlsChanged = false;
<#list setters as setter>
        double ${setter.field} = this.${setter.field};
</#list>
        for (${channels.type} channel : channels) {
<#list setters as setter>
            channel.${setter.field} = ${setter.field};
</#list>
<#if members.tuning?has_content>
            channel.retuneDue = true;
            channel.retune();
</#if>
        }
    }
</#if>

    private static final class ${channels.type} {
<#assign nested>
<#include "fields.ftl">
<#if flags.vector>
    private int firstLane;
</#if>

    ${channels.type}(<#if !fixedRate?has_content>double sampleRate</#if>) {
<@setUp/>
<@retune/>
    }

    private void settle(${members.settleParameters}) {
<@common.code members.settle "        "/>
    }
<#include "passes.ftl">
</#assign>
${nested?replace("(?m)^(?=.)", "    ", "r")}    }
