package dev.polesmith.text;

import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.StringTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's templates, each of which takes the place of the built-in one with its path. They can read their model and
 * each other, and nothing else: no class, no method of an object, no command and no file outside the folder.
 */
public final class TemplateFolder {
    private static final String ENDING = ".ftl";
    private static final int MAX_DEPTH = 3;
    private static final int MAX_BYTES = 1 << 20;

    private final Path folder;
    private final Map<String, String> texts;
    private final Configuration freemarker = Templates.configuration(false);

    private TemplateFolder(Path folder, Map<String, String> texts) {
        this.folder = folder;
        this.texts = texts;
        StringTemplateLoader own = new StringTemplateLoader();
        texts.forEach(own::putTemplate);
        MultiTemplateLoader both = new MultiTemplateLoader(new TemplateLoader[] {own, freemarker.getTemplateLoader()});
        freemarker.setTemplateLoader(both);
    }

    /** Reads and parses every template now. The decoder turns a file's bytes into its text. */
    public static TemplateFolder read(Path folder, Function<byte[], String> decoder) {
        if (!Files.isDirectory(folder)) {
            throw new TemplateFault(folder, "there is no such folder", "name the folder that holds your .ftl files");
        }
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.toRealPath(), MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(each -> each.toString().endsWith(ENDING) && Files.isRegularFile(each))
                    .toList()) {
                if (Files.size(file) > MAX_BYTES) {
                    throw new TemplateFault(file, "the file is larger than 1 MiB", "check that this is a template");
                }
                String name = folder.toRealPath().relativize(file).toString().replace(File.separatorChar, '/');
                if (!file.getFileName().toString().startsWith(".")) {
                    texts.put(name, decoder.apply(Files.readAllBytes(file)));
                }
            }
        } catch (IOException | UncheckedIOException fault) {
            throw new TemplateFault(folder, "the templates cannot be read", "check their permissions");
        }
        TemplateFolder templates = new TemplateFolder(folder, texts);
        templates.check();
        return templates;
    }

    private void check() {
        if (texts.isEmpty()) {
            throw new TemplateFault(
                    folder, "the folder holds no template", "add one, such as `banner.ftl` or `csound/instrument.ftl`");
        }
        for (String name : texts.keySet()) {
            if (!Templates.has(name) && !isIncluded(name)) {
                throw new TemplateFault(
                        folder.resolve(name),
                        "no template of Polesmith's has this path, and none of yours includes it",
                        "give it the path of the one that it replaces, such as `csound/instrument.ftl`");
            }
            try {
                freemarker.getTemplate(name);
            } catch (IOException fault) {
                throw located(fault);
            }
        }
    }

    /** Whether another template names it, by its path from there or from the folder. */
    private boolean isIncluded(String name) {
        return texts.entrySet().stream().anyMatch(other -> {
            String place = other.getKey().substring(0, other.getKey().lastIndexOf('/') + 1);
            return other.getValue().contains("/" + name)
                    || (name.startsWith(place) && other.getValue().contains(name.substring(place.length())));
        });
    }

    /** The folder's own name, for the command that remakes a file. */
    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    public String fill(String template, Object model) {
        try {
            return Templates.fill(freemarker, template, model);
        } catch (IOException | TemplateException fault) {
            throw located(fault);
        } catch (StackOverflowError endless) {
            throw new TemplateFault(
                    folder, "a template or a macro includes itself without end", "remove that include or call");
        }
    }

    private TemplateFault located(Exception fault) {
        String cure = "correct it, starting from a copy of this release's template";
        if (fault instanceof ParseException syntax) {
            return new TemplateFault(
                    place(syntax.getTemplateName()),
                    syntax.getLineNumber(),
                    syntax.getColumnNumber(),
                    firstPart(syntax.getEditorMessage()),
                    cure);
        }
        if (fault instanceof TemplateException run && run.getLineNumber() != null) {
            return new TemplateFault(
                    place(run.getTemplateSourceName()),
                    run.getLineNumber(),
                    run.getColumnNumber(),
                    firstPart(run.getMessageWithoutStackTop()),
                    cure);
        }
        return new TemplateFault(folder, firstPart(String.valueOf(fault.getMessage())), cure);
    }

    private String place(@Nullable String name) {
        return name != null && texts.containsKey(name)
                ? folder.resolve(name).toString()
                : "the built-in template " + name;
    }

    /** FreeMarker's message, without its tips and its own note of the place. */
    private static String firstPart(String message) {
        String text = Words.oneLine(message.split("\\R----|\\[in template|Was expecting one of", 2)[0]);
        return text.length() > 300 ? text.substring(0, 300) + "..." : text;
    }
}
