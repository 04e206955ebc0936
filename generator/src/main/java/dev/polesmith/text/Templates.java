package dev.polesmith.text;

import freemarker.cache.StrongCacheStorage;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.stream.Stream;

/** Fills the FreeMarker templates. Models are public records that hold text: numbers are formatted before they get here. */
public final class Templates {
    private static final String FOLDER = "dev/polesmith/templates";

    /** A class of its own, so that FreeMarker starts on the thread that first needs it. */
    private static final class Shared {
        static final Configuration FREEMARKER = configuration(true);
    }

    private Templates() {}

    public static String fill(String template, Object model) {
        try {
            return fill(Shared.FREEMARKER, template, model);
        } catch (IOException | TemplateException fault) {
            throw new IllegalStateException("template " + template + ": " + fault.getMessage(), fault);
        }
    }

    public static String fill(Configuration freemarker, String template, Object model)
            throws IOException, TemplateException {
        StringWriter text = new StringWriter();
        freemarker.getTemplate(template + ".ftl").process(model, text);
        return text.toString().replace("\r\n", "\n");
    }

    /** Whether there is a built-in template with this path. */
    public static boolean has(String path) {
        return Templates.class.getClassLoader().getResource(FOLDER + "/" + path) != null;
    }

    /** Starts FreeMarker and parses templates on another thread, ahead of their use. */
    public static void preload(Stream<String> templates) {
        Thread thread = new Thread(() -> templates.forEach(Templates::parse), "templates");
        thread.setDaemon(true);
        thread.start();
    }

    private static void parse(String template) {
        try {
            Shared.FREEMARKER.getTemplate(template + ".ftl");
        } catch (IOException ignored) {
            // A fault that matters is met again, and reported, when the template is filled.
        }
    }

    /** Only templates that are trusted may call the methods of objects. */
    public static Configuration configuration(boolean trusted) {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassLoaderForTemplateLoading(Templates.class.getClassLoader(), FOLDER);
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setObjectWrapper(new RecordWrapper(trusted));
        configuration.setCacheStorage(new StrongCacheStorage());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setNumberFormat("c");
        configuration.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        return configuration;
    }
}
