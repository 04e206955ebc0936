<#import "/common.ftl" as common>

    /** Whether a state has faded so far that it would only slow the processor down, or has overflowed. */
    private static boolean isSpent(double size, double least) {
        return !(size >= least && size <= Double.MAX_VALUE);
    }
<#if helpers.unlessFaded>

    /** Clears a state that has died away while others of its stage ring on. */
    private static double unlessFaded(double state) {
        return Math.abs(state) < 1.0e-140 ? 0.0 : state;
    }
</#if>

    private static double finite(double value) {
        // By its exponent, which leaves the floating-point units and registers to the filter
        long exponent = 0x7ff0000000000000L;
        return (Double.doubleToRawLongBits(value) & exponent) == exponent ? 0.0 : value;
    }
<#if members.glides>

    /** Whether a glide is so near its goal that the rest of the way changes nothing. */
    private static boolean hasArrived(double gap, double goal) {
        return Math.abs(gap) <= (goal == 0.0 ? 1.0e-15 : 1.0e-12 * Math.abs(goal));
    }
</#if>
<#if helpers.isSilent>

    private static boolean isSilent(double[] samples, int from, int count) {
        for (int i = 0; i < count; i++) {
            if (samples[from + i] != 0.0) {
                return false;
            }
        }
        return true;
    }
</#if>
<#if helpers.tan?has_content>

    /** Lambert's continued fraction, which is right to 1e-13 from 0 to 0.499 pi. Unlike Math.tan, it suits SIMD. */
    private static double tan(double x) {
<@common.code helpers.tan "        "/>
    }
</#if>
<#if helpers.tanh?has_content>

    /** Lambert's continued fraction, which is right to 1e-15 and several times as fast as Math.tanh. */
    private static double tanh(double x) {
<@common.code helpers.tanh "        "/>
    }
</#if>
<#if setters?has_content>

    private static double inRange(double value, double least, double most, double ifNaN) {
        if (value >= least && value <= most) {
            return value;
        }
        return value < least ? least : value > most ? most : ifNaN;
    }
</#if>
<#if helpers.clamp>

    private static double clamp(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }
</#if>
<#if helpers.wrap>

    private static double wrap(double index, double size) {
        return index < 0.0 ? index + size : index >= size ? index - size : index;
    }
</#if>

    private static void checkRange(int size, int offset, int length) {
        if (offset < 0 || length < 0 || length > size - offset) {
            throw new IndexOutOfBoundsException(length + " samples from " + offset + " do not fit an array of " + size);
        }
    }
<#if helpers.tables?has_content>

    private static double convolve(double[] taps, double[] history, int newest) {
        double sum = 0.0;
        for (int n = 0; n < taps.length; n++) {
            sum += taps[n] * history[newest + n];
        }
        return sum;
    }
</#if>
<#list helpers.tables as table>

    private static double[] ${table.method}() {
        return new double[] {
<@common.code table.rows "            "/>
        };
    }
</#list>
