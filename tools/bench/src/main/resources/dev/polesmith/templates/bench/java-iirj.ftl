import uk.me.berndporr.iirj.Butterworth;
import uk.me.berndporr.iirj.DirectFormAbstract;

public final class Adapter implements dev.polesmith.bench.BlockFilter {
    private final Butterworth filter = new Butterworth();

    public Adapter() {
        filter.lowPass(${order}, ${rate}, ${cutoff}, DirectFormAbstract.DIRECT_FORM_${form});
    }

    @Override
    public void process(double[][] in, double[][] controls, double[][] out) {
        Butterworth filter = this.filter;
        double[] input = in[0];
        double[] output = out[0];
        for (int i = 0; i < LENGTH; i++) {
            output[i] = filter.filter(input[i]);
        }
    }
}
