<#-- The public methods of a filter with several channels or outputs, and the class that holds one channel. -->
<#macro process type modulated>

    /** Filters length frames from offset. out has the results by output, then by channel. In place is allowed. */
    public void process(${type}[][] in, <#if modulated><#list signals as signal>${type}[] ${signal.parameter}, </#list></#if>${type}[][] out, int offset, int length) {
        if (in.length != ${channels} || out.length != ${resultCount}) {
            throw new IllegalArgumentException("The filter takes ${channels} input and ${resultCount} output arrays");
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
<#assign sample = lanes?then("i * WIDTH + c % WIDTH", "i")>
<#assign holder = lanes?then("channels[c / WIDTH]", "channels[c]")>
            for (int c = 0; c < in.length; c++) {
                ${type}[] from = in[c];
                double[] block = ${holder}.${inBuffer};
                for (int i = 0; i < count; i++) {
                    block[${sample}] = <#if lanes>finite(from[offset + i])<#else>from[offset + i]</#if>;
                }
            }
            for (${channelClass} channel : channels) {
<#if modulated>
                for (int i = 0; i < count; i++) {
<#list signals as signal>
                    channel.${signal.buffer}[i] = ${signal.parameter}[offset + i];
</#list>
                }
<#elseif signals?has_content>
                channel.holdControls(count);
</#if>
                channel.filter(<#if direct>channel.${inBuffer}, channel.${inBuffer}, 0, </#if>count);
            }
<#list outBuffers as buffer>
            for (int c = 0; c < in.length; c++) {
                double[] block = ${holder}.${buffer};
                ${type}[] to = out[<#if !buffer?is_first>${buffer?index} * in.length + </#if>c];
                for (int i = 0; i < count; i++) {
                    to[offset + i] = <#if type == "float">(float) </#if>block[${sample}];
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
        for (${channelClass} channel : channels) {
            channel.settle(in);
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
        for (${channelClass} channel : channels) {
<#list setters as setter>
            channel.${setter.field} = ${setter.field};
</#list>
<#if tuning?has_content>
            channel.retuneDue = true;
            channel.retune();
</#if>
        }
    }
</#if>

    private static final class ${channelClass} {
<#assign members>
<#include "fields.ftl">

    ${channelClass}(<#if !fixedRate??>double sampleRate</#if>) {
<@setUp/>
<@retune/>
    }

    private void settle(double in) {
<#list settle as line>
        ${line}
</#list>
    }
<#include "passes.ftl">
</#assign>
${members?replace("(?m)^(?=.)", "    ", "r")}    }
