/* ${name}, for a sample rate of ${rate} Hz<#list controls as control>, ${control}</#list>.
 *
 * Each channel needs an instance and a state of its own:
 *
 *     arm_biquad_casd_df1_inst_f32 filter;
 *     arm_biquad_cascade_df1_init_f32(&filter, ${name}_STAGES, ${name}_coefficients, ${name}_state);
 *     arm_biquad_cascade_df1_f32(&filter, in, out, length);
 */
#include "arm_math.h"

#define ${name}_STAGES ${chains[0].steps?size}

/* b0, b1, b2, a1, a2 for each stage. The feedback is added. */
static const float32_t ${name}_coefficients[5 * ${name}_STAGES] = {
<#list chains[0].steps as step>
    ${step.values?join(", ")}<#sep>,</#sep>
</#list>
};

static float32_t ${name}_state[4 * ${name}_STAGES];
