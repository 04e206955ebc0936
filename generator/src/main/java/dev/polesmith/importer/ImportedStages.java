package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a file holds, which its reader adds to.
 *
 * @param format the kind of file, to follow "read as"
 * @param remarks sentences for the top of the spec
 * @param printouts the coefficients among the steps, as they were written
 * @param included the other files that were read
 */
record ImportedStages(
        String format, Set<String> remarks, List<ImportedStage> steps, List<Printout> printouts, List<Path> included) {
    ImportedStages(String format) {
        this(format, new LinkedHashSet<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** Adds a transfer function, unless something in it is no number. An FIR has an empty denominator. */
    void addFraction(Place place, List<Token> numerator, List<Token> denominator, Messages messages) {
        Optional<List<Double>> b = Token.numbers(numerator, messages);
        Optional<List<Double>> a = Token.numbers(denominator, messages);
        if (b.isPresent() && a.isPresent()) {
            steps.add(new ImportedStage.Fraction(place, b.get(), a.get()));
            printouts.add(new Printout(List.of(numerator), denominator.isEmpty() ? List.of() : List.of(denominator)));
        }
    }

    private Stream<ImportedStage.Chain> chains() {
        return steps.stream()
                .flatMap(step ->
                        step instanceof ImportedStage.PerChannel split ? split.chains().stream() : Stream.empty());
    }

    /** The steps, with each channel's own in place of a stage that holds them. */
    Stream<ImportedStage> everyStep() {
        return steps.stream()
                .flatMap(step -> step instanceof ImportedStage.PerChannel split
                        ? split.chains().stream().flatMap(chain -> chain.steps().stream())
                        : Stream.of(step));
    }

    /** The printouts that lie in series: all of them, or those of each channel. */
    Stream<List<Printout>> cascades() {
        return Stream.concat(Stream.of(printouts), chains().map(ImportedStage.Chain::printouts));
    }
}
