package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The channels of a file that is imported whole, in the order of a sound file's. */
record ChannelLayout(List<Channel> channels) {
    private static final int MOST = 32;

    /** The smallest of stereo, 5.1, 6.1 and 7.1 that has every named channel, or as many as the highest number. */
    static Optional<ChannelLayout> of(Set<Channel> named, Place place, Messages messages) {
        int highest = named.stream()
                .map(Channel::name)
                .filter(name -> name.matches("\\d+"))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(8);
        boolean numbered = named.stream().anyMatch(Channel::beyondSix);
        return Stream.of(numbered(2), numbered(6), listed("L R C LFE RC RL RR"), numbered(Math.min(highest, MOST)))
                .filter(layout -> !numbered || layout.size() >= 8)
                .map(layout -> layout.size() < 8
                        ? layout.stream()
                                .map(channel -> channel.asNamedIn(named))
                                .toList()
                        : layout)
                .filter(layout -> named.stream().allMatch(channel -> channel.isAmong(layout)))
                .findFirst()
                .map(ChannelLayout::new)
                .or(() -> messages.refuse(
                        place,
                        "no layout of up to " + MOST + " channels has "
                                + Words.series(
                                        named.stream()
                                                .map(Channel::name)
                                                .distinct()
                                                .toList(),
                                        "and"),
                        "import each channel by itself, as with `--channel "
                                + named.iterator().next().name() + "`"));
    }

    private static List<Channel> numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> Channel.find(Integer.toString(number)).orElseThrow())
                .toList();
    }

    private static List<Channel> listed(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> Channel.find(name).orElseThrow())
                .toList();
    }

    /** Adds what was read for each channel. The stages with which they all begin and end are written once. */
    void merge(List<ImportedStages> readings, Place place, ImportedStages whole) {
        List<List<ImportedStage>> rests = readings.stream()
                .<List<ImportedStage>>map(reading -> new ArrayList<>(reading.steps()))
                .toList();
        whole.steps().addAll(takeShared(rests, rest -> 0));
        whole.included().addAll(readings.get(0).included());
        if (rests.stream().allMatch(List::isEmpty)) {
            whole.printouts().addAll(readings.get(0).printouts());
            return;
        }
        List<ImportedStage> last = takeShared(rests, rest -> rest.size() - 1);
        Collections.reverse(last);
        whole.steps()
                .add(new ImportedStage.PerChannel(
                        place,
                        IntStream.range(0, channels.size())
                                .mapToObj(i -> new ImportedStage.Chain(
                                        channels.get(i).name(),
                                        rests.get(i),
                                        readings.get(i).printouts()))
                                .toList()));
        whole.steps().addAll(last);
        whole.remarks()
                .add("The " + channels.size() + " channels are "
                        + Words.series(channels.stream().map(Channel::name).toList(), "and")
                        + ", in that order. For another layout, add or remove chains of `per-channel`.");
    }

    /** Removes stages from one end of the lists while they all have the same there. */
    private static List<ImportedStage> takeShared(
            List<List<ImportedStage>> lists, ToIntFunction<List<ImportedStage>> end) {
        List<ImportedStage> shared = new ArrayList<>();
        while (lists.stream().noneMatch(List::isEmpty)
                && lists.stream()
                                .map(list -> list.get(end.applyAsInt(list)))
                                .distinct()
                                .count()
                        == 1) {
            shared.add(lists.get(0).get(end.applyAsInt(lists.get(0))));
            lists.forEach(list -> list.remove(end.applyAsInt(list)));
        }
        return shared;
    }
}
