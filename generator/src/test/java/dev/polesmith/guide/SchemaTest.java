package dev.polesmith.guide;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.polesmith.design.Designer;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Key;
import dev.polesmith.spec.KeyGroup;
import dev.polesmith.spec.StageType;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class SchemaTest {
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(SchemaText.text());
    private static final String WHOLE = """
            name: Whole
            version: 1
            description: Every section
            targets: [java, pd]
            sample-rate: 48000
            channels: 2
            controls:
              freq: {default: 1 kHz, min: 20, max: 18000, rate: audio, smooth: 5}
            lfos:
              sweep: {frequency: 0.5, min: 200, max: 2000, scale: log}
            chain:
              - &base {type: chebyshev, mode: lowpass, order: 4, ripple: 1, cutoff: freq, edge: passband}
              - {type: ladder, cutoff: sweep, saturation: tanh, oversample: 2, compensate: true}
              - {type: coefficients, zeros: [-1], poles: [0.6+0.3j, [0.6, -0.3]]}
              - type: parallel
                branches:
                  - []
                  - {type: parallel, branches: [[{type: shelf, mode: low, cutoff: 200, gain: -3}]]}
            outputs:
              wet: [{type: gain, gain: 3}]
              dry: []
            instrument:
              source: partials
              partials: [1, [2.76, 0.5]]
              envelope: {attack: 5 ms, decay: 200, sustain: 0.5}
              pitch: {amount: 7 semitones, decay: 50}
              controls: {freq: {amount: 2 oct, decay: 300 ms, tracking: 1}}
              cc: {freq: 74}
              notes: [C3, rest, [C3, 440], {pitch: G3, velocity: 80%, length: 1 s, set: {freq: 800}, output: wet}]
            """;

    /** This loader resolves aliases and leaves merge keys in place, which is the harder case for a schema. */
    private static List<String> complaints(String spec) {
        Object tree = new Load(LoadSettings.builder().build()).loadFromString(spec);
        JsonNode json = new ObjectMapper().valueToTree(tree);
        return SCHEMA.validate(json).stream().map(Object::toString).toList();
    }

    private static Messages read(String spec) {
        Messages messages = new Messages();
        Designer.design(new SourceText("subject.yaml", spec), messages);
        return messages;
    }

    private static String changed(String from, String to) {
        assertThat(WHOLE).contains(from);
        return WHOLE.replace(from, to);
    }

    @Test
    void theCommittedFileIsCurrent() throws IOException {
        assertThat(Files.readString(Path.of("../schema/polesmith.schema.json")).equals(SchemaText.text()))
                .as("run ./polesmith schema > schema/polesmith.schema.json")
                .isTrue();
    }

    @Test
    void isADraft7Schema() {
        Schema draft = REGISTRY.getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"));
        assertThat(draft.validate(SchemaText.text(), InputFormat.JSON)).isEmpty();
    }

    @Test
    void everySharedKeyIsInATable() throws IllegalAccessException {
        for (Field constant : Key.class.getFields()) {
            assertThat(KeyGroup.allKeys()).as(constant.getName()).contains((Key) constant.get(null));
        }
    }

    @Test
    void offersTheWordsOfEachTypeWithADescription() {
        JsonNode edge = SCHEMA.getSchemaNode().at("/definitions/bessel/properties/edge");
        assertThat(edge.get("description").asText()).startsWith("What the cutoff marks");
        assertThat(edge.findValue("enum")).extracting(JsonNode::asText).containsExactly("half-power", "delay", "phase");
    }

    @Test
    void passesEverySample() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../samples"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(complaints(Files.readString(file))).isEmpty());
        }
    }

    @ParameterizedTest
    @FieldSource("dev.polesmith.spec.StageTypes#ALL")
    void passesEveryStarterAndItsOptions(StageType type) {
        String starter = StarterText.of(type);
        assertThat(complaints(starter)).isEmpty();
        assertThat(Edits.of(starter))
                .allSatisfy(spec -> assertThat(complaints(spec)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample-rate: 48000     | Sample_Rate: 48 kHz
            sample-rate            | SR
            Every section          | 1984
            Every section          | ~
            version: 1             | version: "1.0"
            [java, pd]             | Java, pure data
            [java, pd]             | SC_Plugin
            type: chebyshev        | TYPE: Cheby 1
            mode: lowpass          | Mode: low-pass
            order: 4               | order: "4"
            order: 4               | order: 4.0
            smooth: 5              | smoothing: Off
            rate: audio            | rate: a-rate
            oversample: 2          | oversample: "2"
            compensate: true       | compensate: Yes
            compensate: true       | structure: TPT
            zeros: [-1]            | zeroes: -1
            dry: []                | 'dry:'
            {type: gain, gain: 3}  | {<<: *base, order: 2}
            {type: gain, gain: 3}  | {<<: [*base], type: cheby1}
            rate: audio            | <<: {rate: audio}
            source: partials       | SOURCE: additive
            amount: 2 oct          | value: 2 * freq, amount: note-velocity
            '{amount: 2 oct, decay: 300 ms, tracking: 1}' | freq * note-pitch / C4
            '{amount: 2 oct, decay: 300 ms, tracking: 1}' | '{from: freq, values: [300, 900]}'
            order: 4               | order: 2 * 2
            cutoff: sweep          | 'cutoff: {from: freq, values: [A2, 2k], at: [100, 1k]}'
            compensate: true       | each: {n: {from: 1, to: 2, count: 2}, m: [1, freq]}
            dry: []                | 'dry: {each: {n: [1, 2]}, chain: [{type: gain, factor: n, wet: 50%}]}'
            version: 1             | 'let: {a: 2 * freq, b: {from: a, values: [1, 2], scale: log}}'
            """)
    void passesWhatPolesmithAccepts(String from, String to) {
        String spec = changed(from, to);
        assertThat(read(spec).text()).doesNotContain("error:");
        assertThat(complaints(spec)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channels: 2            | chanels: 2                | chanels
            channels: 2            | channels: 33              | /channels
            [java, pd]             | [java, max]               | /targets
            [java, pd]             | java, max                 | /targets
            rate: audio            | rate: fast                | /controls/freq/rate
            smooth: 5              | glide: 5                  | glide
            scale: log             | scale: cubic              | /lfos/sweep/scale
            type: chebyshev        | type: chebychev           | /chain/0/type
            type: chebyshev        | Type: chebychev           | /chain/0/Type
            type: chebyshev        | unity: dc                 | /chain/0
            edge: passband         | edge: delay               | /chain/0/edge
            edge: passband         | EDGE: delay               | /chain/0/EDGE
            edge: passband         | feedback: 1               | feedback
            order: 4               | order: 65                 | /chain/0/order
            ripple: 1              | ripple: [1]               | /chain/0/ripple
            oversample: 2          | oversample: 3             | /chain/1/oversample
            compensate: true       | structure: raw            | /chain/1/structure
            compensate: true       | mix: [1, 0, 0]            | /chain/1/mix
            mode: low,             | mode: lowpass,            | /branches/1/branches/0/0/mode
            {type: gain, gain: 3}  | {Type: GAIN, gain: 3, q: 2} | /outputs/wet/0
            {type: gain, gain: 3}  | {<<: *base, ordre: 2}     | ordre
            source: partials       | source: organ             | /instrument/source
            freq: 74               | freq: 120                 | /instrument/cc/freq
            sustain: 0.5           | hold: 0.5                 | hold
            tracking: 1            | follow: 1                 | follow
            length: 1 s            | pressure: 100             | pressure
            """)
    void flagsWhatPolesmithRefuses(String from, String to, String place) {
        String spec = changed(from, to);
        assertThat(read(spec).hasErrors()).isTrue();
        assertThat(complaints(spec)).anyMatch(complaint -> complaint.contains(place));
    }
}
