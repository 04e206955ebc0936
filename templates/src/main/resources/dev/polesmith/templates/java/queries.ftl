<#-- The public methods that tell of the controls and the response. -->
<#import "/common.ftl" as common>
<#list getters as getter>

    /** The value of ${getter.name} as it was last set, within its range. Any thread may call this. */
    public double ${getter.method}() {
        return inRange(${getter.field}, ${getter.constant}_MIN, ${getter.constant}_MAX, ${getter.constant}_DEFAULT);
    }
</#list>

    /**
     * The gain for small signals at a frequency, as a factor, with the controls as they were last set.
     * Any thread may call this. It allocates a little, so keep it off the audio thread.
<#if response.index?has_content>
     * The ${response.index} is
<@common.comment "     *" response.responses/>
</#if>
     */
    public double magnitudeAt(<#if response.index?has_content>int ${response.index}, </#if>double hz) {
        double w = Math.tan(Math.PI * hz / <#if fixedRate?has_content>SAMPLE_RATE<#else>sampleRate</#if>);
        return new ${response.type}(this, w).gains()[<#if response.index?has_content>${response.index}<#else>0</#if>].size();
    }
