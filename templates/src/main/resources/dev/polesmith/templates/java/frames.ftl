<#-- The public methods that take a value of each channel together. -->
<#assign ins = channels.inputCount outs = channels.outputCount>
<#macro interleaved type>

    /**
     * Filters frames that have their channels side by side. The offset counts frames.
<#if ins == outs>
     * In place is allowed.
<#else>
     * A frame of in has ${ins} sample<#if ins gt 1>s</#if>, and one of out ${outs}: by input or output, then by channel.
</#if>
<#if type == "short">
     * Results are rounded, and held at full scale.
</#if>
     */
    public void processInterleaved(${type}[] in, ${type}[] out, int offset, int frames) {
<#if !channels.several && type == "float">
        process(in, out, offset, frames);
<#else>
<#if ins != outs>
        if (in == out) {
            throw new IllegalArgumentException("The input and the output have frames of different sizes, and need an array each");
        }
</#if>
        checkRange(in.length<#if ins gt 1> / ${ins}</#if>, offset, frames);
        checkRange(out.length<#if outs gt 1> / ${outs}</#if>, offset, frames);
        while (frames > 0) {
            int count = Math.min(BLOCK, frames);
<#if channels.several>
            for (int c = 0; c < ${ins}; c++) {
                double[] block = inFrames[c];
                for (int i = 0; i < count; i++) {
                    block[i] = in[(offset + i) * ${ins} + c]<#if type == "short"> / 32768.0</#if>;
                }
            }
            process(inFrames, outFrames, 0, count);
            for (int c = 0; c < ${outs}; c++) {
                double[] block = outFrames[c];
                for (int i = 0; i < count; i++) {
                    out[(offset + i) * ${outs} + c] = <#if type == "short">toShort(block[i])<#else>(float) block[i]</#if>;
                }
            }
<#else>
            for (int i = 0; i < count; i++) {
                ${channels.inputs[0]}[i] = in[offset + i] / 32768.0;
            }
            process(${channels.inputs[0]}, ${channels.inputs[0]}, 0, count);
            for (int i = 0; i < count; i++) {
                out[offset + i] = toShort(${channels.inputs[0]}[i]);
            }
</#if>
            offset += count;
            frames -= count;
        }
</#if>
    }
</#macro>
<#if !saturates>

    /** Starts each channel as if its own value had lasted for ever. */
    public void reset(double[] in) {
        if (in.length != ${ins}) {
            throw new IllegalArgumentException("The filter takes ${ins} value<#if ins gt 1>s</#if>, not " + in.length);
        }
<#if channels.several>
<#if setters?has_content>
        passControlsOn();
</#if>
        for (int c = 0; c < ${channels.copies}; c++) {
<#if flags.vector>
            ${channels.holder}.firstLane = c % WIDTH;
</#if>
            ${channels.holder}.settle(<#list channels.inputs as input>in[<#if !input?is_first>${input?index * channels.copies} + </#if>c]<#sep>, </#list>);
<#if flags.vector>
            ${channels.holder}.firstLane = 0;
</#if>
        }
<#else>
        reset(in[0]);
</#if>
    }
</#if>
<@interleaved "float"/>
<@interleaved "short"/>

    private static short toShort(double sample) {
        return (short) Math.max(-32768.0, Math.min(32767.0, Math.rint(32768.0 * sample)));
    }
