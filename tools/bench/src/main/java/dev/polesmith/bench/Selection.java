package dev.polesmith.bench;

import dev.polesmith.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What the words of the command line ask for. With none that picks rows, that is everything. */
record Selection(List<Group> groups, List<Path> samples, Effort effort) {
    private static final String QUICK = "--quick";
    private static final String VOICES = "voices";

    static Selection of(List<String> words, List<Path> samples) {
        boolean all = words.stream().allMatch(QUICK::equals);
        Predicate<Group> named = group -> all || words.contains(group.family) || words.contains(group.word());
        return new Selection(
                Lists.filter(List.of(Group.values()), named),
                Lists.filter(samples, sample -> all || words.contains(VOICES) || words.contains(Voices.word(sample))),
                words.contains(QUICK) ? Effort.QUICK : Effort.FULL);
    }

    static Optional<String> unknown(List<String> words, List<Path> samples) {
        Set<String> known = new HashSet<>(Set.of(QUICK));
        families(samples).forEach((family, members) -> {
            known.add(family);
            known.addAll(members);
        });
        return words.stream().filter(word -> !known.contains(word)).findFirst();
    }

    static String usage(List<Path> samples) {
        StringBuilder text = new StringBuilder("""
                Usage: tools/bench/run [--quick] [WORD...]
                A word on the left picks all the rows on its right. With no word, everything is measured.
                """);
        families(samples)
                .forEach((family, members) ->
                        text.append(String.format(Locale.ROOT, "  %-9s %s\n", family, String.join(" ", members))));
        return text.toString();
    }

    private static Map<String, List<String>> families(List<Path> samples) {
        Map<String, List<String>> families = new LinkedHashMap<>();
        for (Group group : Group.values()) {
            families.computeIfAbsent(group.family, family -> new ArrayList<>()).add(group.word());
        }
        families.put(VOICES, samples.stream().map(Voices::word).toList());
        return families;
    }
}
