package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderTableTest {
    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void open() {
        session = new Session(folder);
    }

    /** Halves the chosen columns. */
    private int render(byte[] table, String options) throws IOException {
        String spec = session.write("half.yaml", "sample-rate: 10\nchain: [{type: coefficients, b: [0.5], a: [1]}]");
        Stream<String> start = Stream.of(
                "render", spec, Files.write(folder.resolve("in.csv"), table).toString(), out().toString());
        return session.run(Stream.concat(start, options == null ? Stream.empty() : Stream.of(options.split(" ")))
                .toArray(String[]::new));
    }

    private int render(String table, String options) throws IOException {
        return render(lines(table).getBytes(StandardCharsets.UTF_8), options);
    }

    private static String lines(String table) {
        return table.replace('~', '\n').replace('>', '\t');
    }

    private Path out() {
        return folder.resolve("out.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1~2.5~-3e0                          |                      | 0.5~1.25~-1.5~
            t,v,note~0.10,1,"a, b"~0.20,3,007~  | --column v           | t,v,note~0.10,0.5,"a, b"~0.20,1.5,007~
            t,a,b~0,1,2~1,3,4~                  | --column B,2         | t,a,b~0,0.5,1~1,1.5,2~
            t;v~0,1;1,5~0,2;1.200,5~            | --column 2           | t;v~0,1;0,75~0,2;600,25~
            Log, day 1~~t>v~s>V~0>1~~1>3~>~     | --column v           | Log, day 1~~t>v~s>V~0>0.5~~1>1.5~>~
            'Rate,10~day,v~Mon,1~Tue,3~'        | --column v           | Rate,10~day,v~Mon,0.5~Tue,1.5~
            '# t v~0 1~1 3~'                    | --column 2           | '# t v~0 0.5~1 1.5~'
            day,v~2024-01-01,1~2024-01-02,3~    |                      | day,v~2024-01-01,0.5~2024-01-02,1.5~
            v~1,5~2~3,5~                        |                      | v~0,75~1~1,75~
            1,5~3,5~                            | --decimal comma      | 0,75~1,75~
            t;v~0;1.200~1;900~                  | --column v --decimal comma | t;v~0;600~1;450~
            t,v~ERR,1~1,3~2,5~                  | --column 2           | t,v~ERR,0.5~1,1.5~2,2.5~
            t,100,200~0,1,3~1,5,7~              | --column 200         | t,100,200~0,1,1.5~1,5,3.5~
            """)
    void onlyTheChosenNumbersChange(String table, String options, String result) throws IOException {
        assertThat(render(table, options)).as(session.err).isZero();
        assertThat(Files.readString(out())).isEqualTo(lines(result));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, BOM", "UTF-16, ''", "windows-1252, ''"})
    void anyEncodingGivesMarkedUtf8(String encoding, String mark) throws IOException {
        String table = "Zeit;Temperatur \u00b0C\r\n0;21,5\r\n1;23\r\n";
        assertThat(render(
                        ((mark.isEmpty() ? "" : "\ufeff") + table).getBytes(Charset.forName(encoding)),
                        "--column Zeit"))
                .as(session.err)
                .isZero();
        assertThat(Files.readString(out())).isEqualTo("\ufeff" + table.replace("\n1;", "\n0,5;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,v~0,1~1,~2,3~          | --column v | in.csv:3:3: error: line 3 has an empty cell in column `v`
            t,v~0,NaN~1,2~2,3~       | --column v | line 2 has `NaN`
            NaN~1~2~                 |            | line 1 has `NaN`
            v~1~~2~                  |            | line 3 is empty
            t,v~0,1~,~2,3~           | --column v | line 3 is empty
            v~1~ERR~2~3~4~           |            | line 3 has `ERR`
            v~#DIV/0!~2~3~           |            | line 2 has `#DIV/0!`
            v~about 1.5~2~3~         |            | line 2 has `about 1.5`
            t,v~0,1~1,2,5~2,3~       | --column v | line 3 has 3 cells
            t;v~0;1,5~1;2.5~         | --column v | the decimal mark is a comma
            t;v~0;1.200~1;900~       | --column v | it may be 1.2 or 1200
            1,5~3,5~                 |            | may be one number or two
            t,v~0,1~1,2~             |            | `--column`: `t` or `v`
            t,v~0,1~1,2~             | --column w | has no column `w`
            v,v~0,1~1,2~             | --column v | several columns are called `v`
            v,n~1,a~2,b~3,"c~4,d~    | --column v | never closed
            t,v~0,1~1,2~Total,3~     | --column v | looks like a summary
            t,v~                     |            | no column of numbers
            1~2~                     | --tail 1s  | for sound files
            1~2~                     | --rate 20  | hard-coded for 10 Hz
            """)
    void aFaultIsNamedAndNothingIsLost(String table, String options, String cause) throws IOException {
        Files.writeString(out(), "earlier");
        assertThat(render(table, options == null ? "--force" : options + " --force"))
                .isEqualTo(2);
        assertThat(session.err).contains(cause);
        assertThat(out()).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("half.yaml", "in.csv", "out.csv");
    }

    @Test
    void onlyItsOwnUnchangedResultIsReplaced() throws IOException {
        Files.writeString(out(), "9\n");
        assertThat(render("1~", null)).isEqualTo(2);
        assertThat(render("1~", "--force")).isZero();
        String in = folder.resolve("in.csv").toString();
        assertThat(session.run("render", folder.resolve("half.yaml").toString(), in, in, "--force"))
                .isEqualTo(2);
        assertThat(Path.of(in)).hasContent("1");

        assumeTrue(Files.getFileStore(folder).supportsFileAttributeView("user"));
        assertThat(render("3~", null)).as(session.err).isZero();
        assertThat(out()).hasContent("1.5");
        Files.writeString(out(), "1.6\n");
        assertThat(render("3~", null)).isEqualTo(2);
        assertThat(session.err).contains("has been changed");
    }

    @Test
    void verifyTakesAFractionalRateOnlyToTheTargetsThatCan() throws IOException {
        String spec = session.write("slow.yaml", "chain: [{type: one-pole, mode: lowpass, cutoff: 2}]");
        assertThat(session.run("verify", spec, "--rate", "12.5"))
                .as(session.out)
                .isZero();
        assertThat(session.out).contains("ok", "12.5 Hz").doesNotContain("csound");
        assertThat(session.run("verify", spec, "--rate", "12.5", "-t", "pd")).isEqualTo(2);
    }
}
