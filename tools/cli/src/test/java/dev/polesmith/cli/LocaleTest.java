package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands read and print the same in every locale, and name the cause where a user's own notation is ambiguous. */
@Timeout(120)
class LocaleTest {
    @TempDir
    Path folder;

    private Session session;
    private String spec;

    @BeforeEach
    void setUp() throws IOException {
        session = new Session(folder);
        spec = session.write("line.yaml", """
                CONTROLS: {MID: {DEFAULT: 1.5 KHZ, MIN: 0.5, MAX: 9k}}
                CHAIN: [{TYPE: ELLIPTIC, MODE: HIGHPASS, ORDER: 3, RIPPLE: 0.5, ATTENUATION: 40, CUTOFF: mid}]
                """);
    }

    private List<String> printed() throws IOException {
        String settings = session.write("eq.txt", "FILTER 1: ON HSC FC 1.200,5 HZ GAIN -4,5 DB Q 0,8\nDEVICE: ALL");
        List<String> printed = new ArrayList<>();
        for (String[] command : List.of(
                new String[] {"design", spec, "--set", "mid=1.25K", "--rate", "44.1 KHZ"},
                new String[] {"response", spec, "--at", "0.5,1.5k"},
                new String[] {"import", settings, "--channel", "right"})) {
            assertThat(session.run(command)).as(session.err).isZero();
            printed.add(session.out + session.err);
        }
        return printed;
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void aLocaleChangesNothing(String tag) throws IOException {
        List<String> expected = printed();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(printed()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set  | mid=1,200       | 2 | `1,200` is ambiguous
            --set  | mid=\u201c1k\u201d | 2 | curly quotes
            --set  | mid=1.200       | 2 | write `1200` if it marks thousands, or `1.2 Hz`
            --rate | 44,1k           | 2 | `44,1k` is ambiguous
            --rate | 48.000          | 2 | write `48000` if it marks thousands
            --rate | 48              | 2 | write `48 kHz` for audio, or `48 Hz`
            --at   | 1,200           | 2 | `1,200` may be one number or two
            --at   | 0,5             | 2 | `0,5` may be one number or two
            --at   | 100,1,5k,9k     | 2 | `1,5k` may be one number or two
            --at   | 100,10,000      | 2 | `10,000` may be one number or two
            """)
    void anAmbiguousValueIsNamed(String option, String value, int code, String words) {
        List<String> command = new ArrayList<>(List.of("response", spec, option, value));
        command.addAll(option.equals("--at") ? List.of() : List.of("--at", "100"));
        assertThat(session.run(command.toArray(String[]::new))).isEqualTo(code);
        assertThat(session.err).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"100,200", "0,100", "1,10,100", "0,1,2,5,10", "1, 200", "20,1k,1.5k"})
    void anOrdinaryListOfFrequenciesIsNotDoubted(String list) {
        assertThat(session.run("response", spec, "--at", list)).isZero();
        assertThat(session.err).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCompletionScriptHasNoneOfTheLocalesDigits() throws Exception {
        String shell = "export JAVA_TOOL_OPTIONS='-Duser.language=ar -Duser.country=EG'";
        try (Child child = Child.start(folder, shell, Main.class.getName(), "completion")) {
            assertThat(child.output()).contains("cmds0=").doesNotContain("\u0660");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileNameThatTheLocaleLacksIsExplained() throws Exception {
        String shell = "export LC_ALL=C; set -- \"$@\" \"$(printf 'b\\303\\244sse.yaml')\"";
        try (Child child = Child.start(folder, shell, Main.class.getName(), "generate")) {
            assertThat(child.output()).contains("sse.yaml: error: ", "LC_ALL=C.UTF-8");
            assertThat(child.process().waitFor()).isEqualTo(2);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void nothingIsWrittenBesideAWorkingFolderThatTheLocaleCannotName() throws Exception {
        String shell = "export LC_ALL=C; here=$(printf 'b\\303\\244sse'); mkdir $here; cd $here";
        try (Child child = Child.start(folder, shell, Main.class.getName(), "generate", spec, "-t", "pd")) {
            assertThat(child.output()).contains("the working folder's name cannot be read", "LC_ALL=C.UTF-8");
            assertThat(child.process().waitFor()).isEqualTo(2);
        }
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
