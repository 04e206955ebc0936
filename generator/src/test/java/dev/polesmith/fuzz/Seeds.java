package dev.polesmith.fuzz;

import dev.polesmith.guide.StarterText;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Edge;
import dev.polesmith.spec.KeyGroup;
import dev.polesmith.spec.Mode;
import dev.polesmith.spec.Saturation;
import dev.polesmith.spec.Shape;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.Structure;
import dev.polesmith.spec.TargetId;
import dev.polesmith.spec.Unity;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The inputs that fuzzing starts from, and the words that it splices into them. */
final class Seeds {
    private static final Path SAMPLES = Path.of("..", "samples");
    private static final String NUMBERS = "0|-0|1|-1|64|0.5|0,5|1,200|1.000|1e-320|1e-200|1e-30|1e30|1e200|1e999"
            + "|0.999999999999|23952|99999999999|nan|inf|\u2212|\u00a0|\u201c|\ufeff|\u0085|\u2028|\ud83c\udfb5|\t|\r";
    private static final String YAML = "&a |*a|<<: |!!str |! |? |- |---\n|...\n|%YAML 1.2\n|%TAG |>-\n|~|null|true|rest"
            + "|[]|{}|\"\\U|\"\\x|\\u| kHz| dB| ms| s| oct| st|nF|0.5+0.5j|C#4|(|)| + | - | * | / |^|%|pi|rate|abs(|sqrt(|exp(|log(|sin(|min(|midi(|amp(|db(|warp("
            + "|lowpass(|integrate(|previous(|delay(|tanh(|sinh(|in";
    private static final String IMPORTS = "Filter 1: |ON |OFF |PK |LS |HSC |LP1 |AP |NO |Modal |None|IIR |Order "
            + "|Coefficients |Fc |Gain |Q |BW Oct |T60 target | Hz| kHz| dB|Preamp: |Channel: |all|Include: |part.txt"
            + "|Delay: |Device: |Enabled|Type|Frequency(Hz)|Gain(dB)|True|biquad1,|b0=|a0=|a1=|sos = |g = |b = |a = "
            + "|array(|SOS Matrix:|Scale Values:|Numerator:|Denominator:|...|[[|]]|;";

    private static final String DIAGRAMS = """
in: [a, b], signals: {m: a * b + 0.1, y: lowpass(m - k * y)}, out: [m, y]
signals: {x: 'delay(in + 0.6 * (x + y), 3)', y: 'delay(k * 0.7 * highpass(x - y, 40), 5 ms)'}, out: x - y
signals: {h: in - 2 * (sinh(b) - 1.05 * b) - l, b: integrate(h), l: integrate(b)}, out: b, oversample: 2
signals: {u: asinh(in + 0.2 - 3 * hyperbolic(y)), y: allpass(lowpass(u)) + k * tanh(in) * previous(y)}, out: y
""";
    private static final Pattern NUMBER = Pattern.compile("(?<=[\\s\\[,;=])-?\\d[\\d.]*");

    private Seeds() {}

    /** The samples, the starters, some diagrams, the tests' expressions and the bad specs, without the lines that are only comments. */
    static List<String> specs() throws IOException, ClassNotFoundException {
        List<String> seeds = files(SAMPLES, ".yaml");
        StageTypes.ALL.stream().map(StarterText::of).forEach(seeds::add);
        DIAGRAMS.lines()
                .map(keys -> "controls: {k: {default: 0.5, min: 0, max: 0.9}}\nchain:\n- {type: diagram, cutoff: 900, "
                        + keys + "}")
                .forEach(seeds::add);
        rows("spec.ExpressionTest")
                .map(expression ->
                        "controls: {x: {default: 0.5, min: -1, max: 2}, y: {default: 1, min: 0, max: 3}}\nchain:\n- type: gain\n  factor: "
                                + expression.replace("'", ""))
                .forEach(seeds::add);
        Stream.of(Files.readString(Path.of("src/test/resources/bad-specs.txt")).split("(?m)^=== .*\\R"))
                .skip(1)
                .forEach(entry -> seeds.add(entry.split("(?m)^>>>", 2)[0]));
        return seeds.stream().map(seed -> seed.replaceAll("(?m)^ *#.*\\R", "")).toList();
    }

    /** The import samples and the rows of the importers' tests, each after a byte that chooses options. */
    static List<String> imports() throws IOException, ClassNotFoundException {
        List<String> seeds = files(SAMPLES.resolve("imports"), "");
        rows("importer.CoefficientImportTest").forEach(seeds::add);
        rows("importer.EqualiserImportTest")
                .map(row -> row.matches("[^:]* (?i:fc) .*") ? "Filter: ON " + row : row)
                .forEach(seeds::add);
        seeds.add("Channel: L\nInclude: part.txt\nChannel: all\nPreamp: -1,5 dB");
        seeds.add("Number;Enabled;Control;Type;Frequency(Hz);Gain(dB);Q\n1;True;Auto;PK;1.700;-4,5;2,5\n2;False");
        return IntStream.range(0, 2 * seeds.size())
                .mapToObj(index -> (char) (index % 2 == 0 ? 0 : index / 2 % 48) + seeds.get(index / 2))
                .toList();
    }

    /**
     * Copies of seeds in which one number has become an extreme or a word, or gained one. Most changes to bytes break
     * the syntax, and never reach the arithmetic.
     */
    static List<String> varied(List<String> seeds, List<String> words, int count, Random random) {
        List<String> extremes = List.of(NUMBERS.split("\\|"));
        List<String> varied = new ArrayList<>();
        while (varied.size() < count) {
            String seed = seeds.get(random.nextInt(seeds.size()));
            List<MatchResult> numbers = NUMBER.matcher(seed).results().toList();
            if (!numbers.isEmpty()) {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                List<String> choices = random.nextBoolean() ? extremes : words;
                varied.add(seed.substring(0, random.nextInt(4) == 0 ? number.end() : number.start())
                        + choices.get(random.nextInt(choices.size()))
                        + seed.substring(number.end()));
            }
        }
        return varied;
    }

    static List<String> specWords() {
        Stream<String> words = Stream.<Spelled[]>of(
                        StageTypes.ALL.toArray(Spelled[]::new),
                        Mode.values(),
                        Shape.values(),
                        Edge.values(),
                        Unity.values(),
                        Saturation.values(),
                        Structure.values(),
                        Discretisation.values(),
                        Source.Kind.values(),
                        TargetId.values())
                .flatMap(Stream::of)
                .map(Spelled::word);
        Stream<String> keys = KeyGroup.allKeys().stream()
                .flatMap(key -> Stream.of(key.word(), ", " + key.word() + ": " + key.sample()));
        return Stream.concat(Stream.concat(words, keys), Stream.of((NUMBERS + "|" + YAML).split("\\|")))
                .toList();
    }

    static List<String> importWords() {
        return List.of((NUMBERS + "|" + IMPORTS).split("\\|"));
    }

    private static List<String> files(Path folder, String ending) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(ending))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    /** The first argument of each parameterised test in a class. A tilde there stands for a line end. */
    private static Stream<String> rows(String test) throws ClassNotFoundException {
        List<String> rows = new ArrayList<>();
        for (Method method : Class.forName("dev.polesmith." + test).getDeclaredMethods()) {
            for (ValueSource values : method.getAnnotationsByType(ValueSource.class)) {
                rows.addAll(List.of(values.strings()));
            }
            for (CsvSource table : method.getAnnotationsByType(CsvSource.class)) {
                table.textBlock().lines().forEach(row -> rows.add(row.split("\\|", 2)[0].strip()));
            }
        }
        return rows.stream().map(row -> row.replace('~', '\n')).sorted();
    }
}
