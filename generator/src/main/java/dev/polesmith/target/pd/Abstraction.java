package dev.polesmith.target.pd;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Names;
import dev.polesmith.target.Ports;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Draws the top level: the header, the inlets, each channel and the outlets. */
final class Abstraction {
    private final String name;
    private final Spec spec;
    private final Program program;
    private final Names names;
    private final TuningPatch tuning;
    private final Optional<Canvas> check;
    private final Canvas canvas = new Canvas("");

    Abstraction(Design design, Program program) {
        this.name = design.name();
        this.spec = design.spec();
        this.program = program;
        this.names = new Names(program, Set.of("tune", "tuned"), variable -> false);
        this.tuning = new TuningPatch(program, names);
        this.check = HostCheckPatch.of(design, program);
    }

    Canvas draw(List<String> header) {
        List<String> captions = Ports.inputs(spec, "audio", " ");
        Box first = canvas.object("inlet~ fwd").ports(1, 2).captioned(captions.get(0));
        List<Canvas.Port> inputs = Lists.concat(
                List.of(new Canvas.Port(first, 0)), Lists.map(captions.subList(1, captions.size()), canvas::inlet));
        Map<Var, Canvas.Port> controls = new LinkedHashMap<>();
        program.controls().values().forEach(control -> inlet(control, controls));
        List<List<Canvas.Port>> channels = new ArrayList<>();
        int copies = Ports.copies(spec, program);
        for (int copy = 0; copy < copies; copy++) {
            Map<Var, Canvas.Port> ports = new LinkedHashMap<>();
            Ports.ofCopy(inputs, copy, copies)
                    .forEach(input -> ports.put(program.inputs().get(ports.size()), input));
            ports.putAll(controls);
            ChannelDrawing drawing = new ChannelDrawing(names, tuning, copy + 1);
            channels.add(
                    copies == 1 ? new SignalPath(program, drawing, canvas, ports).draw() : channel(drawing, ports));
        }
        Optional<Box> fits = check.map(inside -> canvas.subpatch(inside).ports(0, 1));
        Iterator<String> labels = Ports.outputs(spec, "", " ").iterator();
        for (int output = 0; output < program.outputs().size(); output++) {
            for (List<Canvas.Port> channel : channels) {
                Canvas.Port sound = channel.get(output);
                Canvas.Port heard = fits.map(verdict -> muted(sound, verdict)).orElse(sound);
                canvas.outlet(heard, labels.next().strip());
            }
        }
        canvas.connect(first, 1, canvas.subpatch(ClearPatch.of(name, program)).ports(1, 0), 0);
        int top = new Canvas("").write(header, Canvas.MARGIN) + Canvas.TEXT_LINE;
        Layout.arrange(canvas, top + 3 * Canvas.TEXT_LINE);
        canvas.write(header, Canvas.MARGIN);
        Box box = canvas.subpatch(tuning.tuning()).captioned("coefficients").at(Canvas.MARGIN, top);
        if (!program.controls().isEmpty()) {
            canvas.subpatch(tuning.startUp())
                    .captioned("defaults and creation arguments")
                    .at(box.x + box.reach() + Canvas.MARGIN, top);
        }
        return canvas;
    }

    private Canvas.Port muted(Canvas.Port sound, Box fits) {
        Box gate = canvas.object("*~ 0").ports(2, 1);
        canvas.connect(sound, gate, 0);
        canvas.connect(fits, 0, gate, 1);
        return new Canvas.Port(gate, 0);
    }

    private void inlet(Var control, Map<Var, Canvas.Port> signals) {
        if (control.rate() == Rate.AUDIO) {
            Box start = canvas.object("r " + tuning.address(control));
            signals.put(control, new Canvas.Port(canvas.object("inlet~", start).captioned(control.name()), 0));
        } else {
            canvas.object("s " + tuning.address(control), canvas.object("inlet").captioned(control.name()));
        }
    }

    /** One of several channels, in a subpatch. */
    private List<Canvas.Port> channel(ChannelDrawing drawing, Map<Var, Canvas.Port> outer) {
        Canvas inside = new Canvas("channel-" + drawing.channel());
        Box box = canvas.subpatch(
                inside, List.copyOf(outer.values()), program.outputs().size());
        Map<Var, Canvas.Port> inner = new HashMap<>();
        outer.keySet().forEach(signal -> inner.put(signal, inside.inlet(signal.name())));
        List<Canvas.Port> outputs = new SignalPath(program, drawing, inside, inner).draw();
        for (int i = 0; i < outputs.size(); i++) {
            inside.outlet(outputs.get(i), program.outputs().get(i).name());
        }
        Layout.arrange(inside, Canvas.MARGIN);
        return Lists.generate(outputs.size(), outlet -> new Canvas.Port(box, outlet));
    }
}
