import uk.me.berndporr.iirj.DirectFormAbstract;
import uk.me.berndporr.iirj.SOSCascade;

public final class Adapter implements dev.polesmith.bench.BlockFilter {
    private static final double[][] SECTIONS = {
<#list rows as row>
        {${row}},
</#list>
    };

    private final SOSCascade[] filters = new SOSCascade[${channels}];

    public Adapter() {
        for (int channel = 0; channel < filters.length; channel++) {
            filters[channel] = new SOSCascade();
            filters[channel].setup(SECTIONS, DirectFormAbstract.DIRECT_FORM_${form});
        }
    }

    @Override
    public void process(double[][] in, double[][] controls, double[][] out) {
        for (int channel = 0; channel < filters.length; channel++) {
            SOSCascade filter = filters[channel];
            double[] input = in[channel];
            double[] output = out[channel];
            for (int i = 0; i < LENGTH; i++) {
                output[i] = filter.filter(input[i]);
            }
        }
    }
}
