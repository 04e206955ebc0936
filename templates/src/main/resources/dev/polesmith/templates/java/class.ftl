<#import "/common.ftl" as common>
<#assign signals = setters?filter(setter -> setter.buffer?has_content)>
<#assign several = resultCount gt 1>
<#macro setUp>
<#if keepsSampleRate>
        this.sampleRate = sampleRate;
</#if>
<#if setup?has_content>

<@common.blocks setup "        " "//"/>
</#if>
</#macro>
<#macro retune>
<#if tuning?has_content>
        retune();
</#if>
</#macro>
<#if package?has_content>
package ${package};

</#if>
<#if lanes>
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

</#if>
<#include "javadoc.ftl">
public final class ${name} {
<#if fixedRate??>
    /** The sample rate, in Hz, that the coefficients are made for. */
    public static final double SAMPLE_RATE = ${fixedRate};

</#if>
<#-- Longer blocks spend less on starting a loop, but several loops' arrays must stay in the cache. -->
    private static final int BLOCK = <#if passes?size == 1>512<#else>256</#if>;
<#if lanes>

    /** Each ${channelClass} object filters WIDTH channels, whose samples lie interleaved in its arrays. */
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = LANES.length();
</#if>

<#if several>
<#list setters as setter>
    private volatile double ${setter.field} = ${setter.initial};
</#list>
<#if setters?has_content>
    private volatile boolean controlsChanged;
</#if>
    private final ${channelClass}[] channels = new ${channelClass}[<#if lanes>(${channels} + WIDTH - 1) / WIDTH<#else>${channels}</#if>];
<#else>
<#include "fields.ftl">
</#if>

<#if fixedRate??>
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
<#if several>
        for (int c = 0; c < channels.length; c++) {
            channels[c] = new ${channelClass}(<#if !fixedRate??>sampleRate</#if>);
        }
<#else>
<@setUp/>
</#if>
    }
<#list setters as setter>

    /** ${setter.range}. Any thread may call this; it takes effect at the next process. */
    public void ${setter.method}(double value) {
        ${setter.field} = value;
<#if several>
        controlsChanged = true;
<#elseif tuning?has_content && !setter.buffer?has_content>
        retuneDue = true;
</#if>
    }
</#list>

    /** Clears the filter's memory<#if setters?has_content>, and keeps the controls</#if>. */
    public void reset() {
        reset(0.0);
    }
<#if several>
<#include "channels.ftl">
<#else>
<#include "methods.ftl">
<#include "passes.ftl">
</#if>
<#include "helpers.ftl">
}
