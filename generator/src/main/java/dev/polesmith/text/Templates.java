package dev.polesmith.text;

import freemarker.cache.StrongCacheStorage;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/** Fills the FreeMarker templates. Models hold text: numbers are formatted before they get here. */
public final class Templates {
    private static final Configuration FREEMARKER = configuration();

    private Templates() {}

    public static String fill(String template, Map<String, ?> model) {
        StringWriter text = new StringWriter();
        try {
            FREEMARKER.getTemplate(template + ".ftl").process(model, text);
        } catch (IOException | TemplateException fault) {
            throw new IllegalStateException("template " + template + ": " + fault.getMessage(), fault);
        }
        return text.toString().replace("\r\n", "\n");
    }

    /** Parses a template ahead of its use. */
    public static void load(String template) {
        try {
            FREEMARKER.getTemplate(template + ".ftl");
        } catch (IOException fault) {
            throw new IllegalStateException("template " + template + ": " + fault.getMessage(), fault);
        }
    }

    private static Configuration configuration() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassLoaderForTemplateLoading(Templates.class.getClassLoader(), "dev/polesmith/templates");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setObjectWrapper(new RecordWrapper());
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
