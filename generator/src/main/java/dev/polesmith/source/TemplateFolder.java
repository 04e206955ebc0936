package dev.polesmith.source;

import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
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
import java.util.Optional;
import java.util.TreeMap;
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

    /** A fault in a template, or in the folder. */
    public static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Place place;
        private final String cure;

        private Fault(Place place, String cause, String cure) {
            super(cause);
            this.place = place;
            this.cure = cure;
        }

        public <T> Optional<T> report(Messages messages) {
            return messages.refuse(place, String.valueOf(getMessage()), cure);
        }
    }

    private TemplateFolder(Path folder, Map<String, String> texts) {
        this.folder = folder;
        this.texts = texts;
        StringTemplateLoader own = new StringTemplateLoader();
        texts.forEach(own::putTemplate);
        MultiTemplateLoader both = new MultiTemplateLoader(new TemplateLoader[] {own, freemarker.getTemplateLoader()});
        freemarker.setTemplateLoader(both);
    }

    /** Reads and parses every template now. */
    public static Optional<TemplateFolder> read(Path folder, Messages messages) {
        try {
            return Optional.of(new TemplateFolder(folder, texts(folder)).checked());
        } catch (Fault fault) {
            return fault.report(messages);
        }
    }

    private static Map<String, String> texts(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new Fault(
                    Place.whole(folder), "there is no such folder", "name the folder that holds your .ftl files");
        }
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.toRealPath(), MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(each -> each.toString().endsWith(ENDING) && Files.isRegularFile(each))
                    .toList()) {
                if (Files.size(file) > MAX_BYTES) {
                    throw new Fault(
                            Place.whole(file), "the file is larger than 1 MiB", "check that this is a template");
                }
                String name = folder.toRealPath().relativize(file).toString().replace(File.separatorChar, '/');
                if (!file.getFileName().toString().startsWith(".")) {
                    texts.put(name, new SourceText(name, SourceText.decode(Files.readAllBytes(file))).text());
                }
            }
        } catch (IOException | UncheckedIOException fault) {
            throw new Fault(Place.whole(folder), "the templates cannot be read", "check their permissions");
        }
        return texts;
    }

    private TemplateFolder checked() {
        if (texts.isEmpty()) {
            throw new Fault(
                    Place.whole(folder),
                    "the folder holds no template",
                    "add one, such as `banner.ftl` or `csound/instrument.ftl`");
        }
        for (String name : texts.keySet()) {
            if (!Templates.has(name) && !isIncluded(name)) {
                throw new Fault(
                        Place.whole(folder.resolve(name)),
                        "no template of Polesmith's has this path, and none of yours includes it",
                        "give it the path of the one that it replaces, such as `csound/instrument.ftl`");
            }
            try {
                freemarker.getTemplate(name);
            } catch (IOException fault) {
                throw located(fault);
            }
        }
        return this;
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
            throw new Fault(
                    Place.whole(folder),
                    "a template or a macro includes itself without end",
                    "remove that include or call");
        }
    }

    private Fault located(Exception fault) {
        String cure = "correct it, starting from a copy of this release's template";
        if (fault instanceof ParseException syntax) {
            return new Fault(
                    place(syntax.getTemplateName(), syntax.getLineNumber(), syntax.getColumnNumber()),
                    firstPart(syntax.getEditorMessage()),
                    cure);
        }
        if (fault instanceof TemplateException run && run.getLineNumber() != null) {
            return new Fault(
                    place(run.getTemplateSourceName(), run.getLineNumber(), run.getColumnNumber()),
                    firstPart(run.getMessageWithoutStackTop()),
                    cure);
        }
        return new Fault(Place.whole(folder), firstPart(String.valueOf(fault.getMessage())), cure);
    }

    private Place place(@Nullable String name, int line, int column) {
        boolean own = name != null && texts.containsKey(name);
        return new Place(own ? folder.resolve(name).toString() : "the built-in template " + name, line, column, "");
    }

    /** FreeMarker's message, without its tips and its own note of the place. */
    private static String firstPart(String message) {
        String text = Words.oneLine(message.split("\\R----|\\[in template|Was expecting one of", 2)[0]);
        return text.length() > 300 ? text.substring(0, 300) + "..." : text;
    }
}
