<#import "/common.ftl" as common>
<#assign signals = setters?filter(setter -> setter.buffer?has_content)>
<#if package?has_content>
package ${package};

</#if>
<#include "javadoc.ftl">
public final class ${name} {
<#if fixedRate??>
    /** The sample rate, in Hz, that the coefficients are made for. */
    public static final double SAMPLE_RATE = ${fixedRate};

</#if>
    private static final int BLOCK = 256;

<@common.blocks fields "    " "//"/>

<#if keepsSampleRate>
    private final double sampleRate;
</#if>
<#list setters as setter>
    private volatile double ${setter.field} = ${setter.initial};
</#list>
<#if tuning?has_content>
    private volatile boolean retuneDue = true;
</#if>
<#list buffers as buffer>
    private final double[] ${buffer} = new double[BLOCK];
</#list>

<#if fixedRate??>
    /** Makes a filter for {@link #SAMPLE_RATE}. */
    public ${name}() {}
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
<#if keepsSampleRate>
        this.sampleRate = sampleRate;
</#if>
<#if setup?has_content>

<@common.blocks setup "        " "//"/>
</#if>
    }
</#if>
<#include "methods.ftl">
<#include "passes.ftl">
<#include "helpers.ftl">
}
