<#import "/common.ftl" as common>
<#macro setUp>
<#if members.keepsSampleRate>
        this.sampleRate = sampleRate;
</#if>
<#if members.setup?has_content>

<@common.blocks members.setup "        " "//"/>
</#if>
</#macro>
<#macro retune>
<#if members.tuning?has_content>
        retune();
</#if>
</#macro>
<#if flags.javaPackage?has_content>
package ${flags.javaPackage};

</#if>
<#if flags.vector>
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

</#if>
<#include "javadoc.ftl">
public final class ${name} {
<#if fixedRate?has_content>
    /** The sample rate, in Hz, that the coefficients are made for. */
    public static final double SAMPLE_RATE = ${fixedRate};

</#if>
    private static final int BLOCK = ${block};
<#if flags.vector>

    /** Each ${channels.type} object filters WIDTH channels, whose samples lie interleaved in its arrays. */
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = LANES.length();
</#if>

<#if channels.several>
<#list setters as setter>
    private volatile double ${setter.field} = ${setter.initial};
</#list>
<#if setters?has_content>
    private volatile boolean controlsChanged;
</#if>
    private final ${channels.type}[] channels = new ${channels.type}[<#if flags.vector>(${channels.copies} + WIDTH - 1) / WIDTH<#else>${channels.copies}</#if>];
<#else>
<#include "fields.ftl">
</#if>

<#if fixedRate?has_content>
    /** Makes a filter for {@link #SAMPLE_RATE}. */
    public ${name}() {
<#else>
    /**
     * Makes a filter for a sample rate.
     *
     * @param sampleRate in Hz
     */
    public ${name}(double sampleRate) {
        if (!(sampleRate > 0.0) || Double.isInfinite(sampleRate)) {
            throw new IllegalArgumentException("The sample rate must be above 0 Hz, not " + sampleRate);
        }
</#if>
<#if channels.several>
        for (int c = 0; c < channels.length; c++) {
            channels[c] = new ${channels.type}(<#if !fixedRate?has_content>sampleRate</#if>);
        }
<#else>
<@setUp/>
</#if>
    }
<#list setters as setter>

    /** ${setter.range}. Any thread may call this; it takes effect at the next process. */
    public void ${setter.method}(double value) {
        ${setter.field} = value;
<#if channels.several>
        controlsChanged = true;
<#elseif members.tuning?has_content && !setter.buffer?has_content>
        retuneDue = true;
</#if>
    }
</#list>

    /** Clears the filter's memory<#if setters?has_content>, and keeps the controls</#if>. */
    public void reset() {
        reset(0.0);
    }
<#if channels.several>
<#include "channels.ftl">
<#else>
<#include "methods.ftl">
<#include "passes.ftl">
</#if>
<#include "helpers.ftl">
}
