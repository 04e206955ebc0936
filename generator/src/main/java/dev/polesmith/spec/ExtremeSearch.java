package dev.polesmith.spec;

import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Finds where a term is least. Most terms are so at the ends of their controls, and interval arithmetic proves it. For
 * the others it halves the boxes of settings in which a lower value may still lie, and then walks downhill.
 */
final class ExtremeSearch {
    private static final int MOST_BOXES = 1000;
    private static final int MOST_STEPS = 200;
    private static final double CLOSE = 1e-12;

    private final Term term;
    private final Setting held;
    private final List<Control> free;
    private final IntConsumer work;
    private final int cost;
    private double[] best;
    private double lowest;

    /** Ranges of the free controls, and a value below which the term does not go there. */
    private record Box(List<Range> sides, double floor) {}

    private ExtremeSearch(Term term, Setting held, List<Control> free, IntConsumer work) {
        this.term = term;
        this.held = held;
        this.free = free;
        this.work = work;
        this.cost = term.size() + free.size();
        this.best = free.stream()
                .mapToDouble(control -> control.equals(Term.RATE) ? held.rate() : held.of(control))
                .toArray();
        this.lowest = term.at(held);
    }

    /** The free controls, which may include {@link Term#RATE}, move and the others are held. The work is told in operations. */
    static Extreme least(Term term, Setting held, List<Control> free, IntConsumer work) {
        return new ExtremeSearch(term, held, free, work).search();
    }

    static Extreme most(Term term, Setting held, List<Control> free, IntConsumer work) {
        Extreme negated = least(Operation.NEGATE.of(term), held, free, work);
        return new Extreme(0 - negated.value(), negated.setting(), negated.followsTheRate());
    }

    private Extreme search() {
        Box whole = box(free.stream()
                .map(control -> new Range(control.min(), control.max()))
                .toList());
        for (int pass = 0; pass < 2 && mayImprove(whole); pass++) {
            stepBy(1);
        }
        if (mayImprove(whole)) {
            consider(free.stream().mapToDouble(Control::min).toArray());
            consider(free.stream().mapToDouble(Control::max).toArray());
            divide(whole);
            double share = 0.5;
            for (int step = 0; step < MOST_STEPS && share > CLOSE * CLOSE && mayImprove(whole); step++) {
                share = stepBy(share) ? share : share / 2;
            }
            tidy();
        }
        return new Extreme(lowest, setting(best), free.contains(Term.RATE));
    }

    private boolean mayImprove(Box box) {
        return !free.isEmpty() && box.floor() < lowest - CLOSE * Math.abs(lowest);
    }

    /** Tries each control so far up and down its range, and says whether that helped. */
    private boolean stepBy(double share) {
        double before = lowest;
        for (int i = 0; i < best.length; i++) {
            Control control = free.get(i);
            double step = share * (control.max() - control.min());
            double from = best[i];
            consider(moved(i, share == 1 ? control.min() : control.clamp(from - step)));
            consider(moved(i, share == 1 ? control.max() : control.clamp(from + step)));
        }
        return lowest < before;
    }

    private void divide(Box whole) {
        PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(Box::floor));
        open.add(whole);
        for (int count = 0; count < MOST_BOXES && !open.isEmpty() && mayImprove(open.element()); count++) {
            List<Range> sides = open.remove().sides();
            consider(sides.stream().mapToDouble(Range::middle).toArray());
            int widest = IntStream.range(0, sides.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            i -> sides.get(i).width() / whole.sides().get(i).width()))
                    .orElseThrow();
            Range side = sides.get(widest);
            if (side.width() > CLOSE * whole.sides().get(widest).width()) {
                for (Range half :
                        List.of(new Range(side.least(), side.middle()), new Range(side.middle(), side.most()))) {
                    List<Range> halved = new ArrayList<>(sides);
                    halved.set(widest, half);
                    open.add(box(halved));
                }
            }
        }
    }

    /** Prefers round values, which are where a table has its points and what a message should show. */
    private void tidy() {
        for (int i = 0; i < best.length; i++) {
            Control control = free.get(i);
            boolean tiny = Math.abs(best[i]) < 1e-7 * (control.max() - control.min());
            double[] point = moved(i, control.clamp(tiny ? 0 : Double.parseDouble(Numbers.brief(best[i]))));
            double value = term.at(setting(point));
            if (value <= lowest) {
                best = point;
                lowest = value;
            }
        }
    }

    private double[] moved(int index, double value) {
        double[] point = best.clone();
        point[index] = value;
        return point;
    }

    private void consider(double[] point) {
        work.accept(cost);
        double value = term.at(setting(point));
        if (value < lowest) {
            best = point;
            lowest = value;
        }
    }

    private Box box(List<Range> sides) {
        work.accept(2 * cost);
        Map<Control, Range> ranges = new HashMap<>(Map.of(Term.RATE, Range.of(held.rate())));
        IntStream.range(0, sides.size()).forEach(i -> ranges.put(free.get(i), sides.get(i)));
        return new Box(
                sides,
                term.within(control -> ranges.computeIfAbsent(control, other -> Range.of(held.of(other))))
                        .least());
    }

    private Setting setting(double[] point) {
        Map<Control, Double> values = new LinkedHashMap<>(held.values());
        IntStream.range(0, point.length).forEach(i -> values.put(free.get(i), point[i]));
        Double rate = values.remove(Term.RATE);
        return new Setting(rate == null ? held.rate() : rate, Collections.unmodifiableMap(values));
    }
}
