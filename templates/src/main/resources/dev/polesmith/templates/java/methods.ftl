<#-- The public methods of a filter with one input and one output. -->
<#import "/common.ftl" as common>
<#macro process type modulated>

    /** Filters length samples from offset<#if modulated>, with a value of each audio-rate control for each sample</#if>. In place is allowed. */
    public void process(${type}[] in, <#if modulated><#list signals as signal>${type}[] ${signal.parameter}, </#list></#if>${type}[] out, int offset, int length) {
        checkRange(in.length, offset, length);
<#if modulated>
<#list signals as signal>
        checkRange(${signal.parameter}.length, offset, length);
</#list>
</#if>
        checkRange(out.length, offset, length);
<@retune/>
        while (length > 0) {
            int count = Math.min(BLOCK, length);
<#if type == "double" && modulated>
<#list signals as signal>
            System.arraycopy(${signal.parameter}, offset, ${signal.buffer}, 0, count);
</#list>
<#elseif type == "float">
            for (int i = 0; i < count; i++) {
                ${channels.inputs[0]}[i] = in[offset + i];
<#if modulated>
<#list signals as signal>
                ${signal.buffer}[i] = ${signal.parameter}[offset + i];
</#list>
</#if>
            }
</#if>
<#if signals?has_content && !modulated>
            holdControls(count);
</#if>
<#if type == "float">
            filter(${channels.inputs[0]}, ${channels.inputs[0]}, 0, count);
            for (int i = 0; i < count; i++) {
                out[offset + i] = (float) ${channels.inputs[0]}[i];
            }
<#else>
            filter(in, out, offset, count);
</#if>
            offset += count;
            length -= count;
        }
    }
</#macro>

<#if !saturates>
    /** Starts the filter as if this input had lasted for ever. */
</#if>
    ${saturates?then("private", "public")} void reset(double in) {
<@retune/>
<@common.code members.settle "        "/>
    }

    /** Filters one sample. The array methods are faster. */
    public double process(double in) {
<@retune/>
        ${channels.inputs[0]}[0] = in;
<#if signals?has_content>
        holdControls(1);
</#if>
        filter(${channels.inputs[0]}, ${channels.inputs[0]}, 0, 1);
        return ${channels.inputs[0]}[0];
    }
<#list ["double", "float"] as type>
<@process type false/>
<#if signals?has_content>
<@process type true/>
</#if>
</#list>
