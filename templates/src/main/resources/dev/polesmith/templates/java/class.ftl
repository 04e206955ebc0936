<#import "/common.ftl" as common>
<#assign addsSampleRate = !fixedRate?has_content && (channels.several || !members.keepsSampleRate)>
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
public final class ${name}<#if flags.implemented?has_content> implements ${flags.implemented}</#if> {
<#if fixedRate?has_content>
    /** The sample rate, in Hz, that the coefficients are made for. */
    public static final double SAMPLE_RATE = ${fixedRate};

</#if>
<#list getters as getter>
    /** The least value of ${getter.name}. */
    public static final double ${getter.constant}_MIN = ${getter.min};
    /** Its greatest value. */
    public static final double ${getter.constant}_MAX = ${getter.max};
    /** Its value until it is set. */
    public static final double ${getter.constant}_DEFAULT = ${getter.initial};

</#list>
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
    private final double[][] inFrames = new double[${channels.inputCount}][BLOCK];
    private final double[][] outFrames = <#if channels.inputCount == channels.outputCount>inFrames<#else>new double[${channels.outputCount}][BLOCK]</#if>;
<#else>
<#include "fields.ftl">
</#if>
<#if addsSampleRate>
    private final double sampleRate;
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
<#if addsSampleRate>
        this.sampleRate = sampleRate;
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
<#include "queries.ftl">

    /** Clears the filter's memory<#if setters?has_content>, and keeps the controls</#if>. */
    public void reset() {
        reset(0.0);
    }
<#include "frames.ftl">
<#if channels.several>
<#include "channels.ftl">
<#else>
<#include "methods.ftl">
<#include "passes.ftl">
</#if>
<#include "helpers.ftl">
<#include "response.ftl">
}
