package dev.polesmith.maven;

import dev.polesmith.api.GenerateOptions;
import dev.polesmith.api.Target;
import dev.polesmith.files.WriteFault;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Generates a class for each filter spec, checks it against the reference engine, and adds it to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
    private String version;

    @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true, required = true)
    private String execution;

    /** The folder of the specs, which end in .yaml, .yml or .json. */
    @Parameter(property = "polesmith.sourceDirectory", defaultValue = "${project.basedir}/src/main/filters")
    private File sourceDirectory;

    /** The package of the classes. */
    @Parameter(property = "polesmith.packageName", defaultValue = "filters")
    private String packageName;

    /** The source root that the classes go into. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/polesmith")
    private File outputDirectory;

    /** What to write besides Java: any of csound, supercollider, pd and supercollider-plugin. */
    @Parameter(property = "polesmith.targets")
    private List<String> targets = new ArrayList<>();

    /** Where those go, each in a folder of its name. */
    @Parameter(defaultValue = "${project.build.directory}/polesmith")
    private File targetsDirectory;

    /** A folder of templates that take the place of Polesmith's own. */
    @Parameter(property = "polesmith.templates")
    private @Nullable File templates;

    /** Whether the classes may use Math.fma. */
    @Parameter(property = "polesmith.fma", defaultValue = "false")
    private boolean fma;

    /** Whether to do nothing. */
    @Parameter(property = "polesmith.skip", defaultValue = "false")
    private boolean skip;

    /** Maven makes the mojo, and sets its parameters. */
    public GenerateMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        try {
            Recipe recipe = recipe();
            Path ledger = Path.of(
                    project.getBuild().getDirectory(),
                    "polesmith-state",
                    Ledger.digest(execution + "\n" + sourceDirectory + "\n" + outputDirectory));
            List<String> faults = new Build(recipe, Ledger.read(ledger), getLog()).run(specs());
            if (!faults.isEmpty()) {
                throw new MojoFailureException("The filters have errors:\n" + String.join("\n", faults) + "\n");
            }
        } catch (WriteFault fault) {
            throw new MojoExecutionException(
                    fault.file() + ": " + fault.getMessage() + "; check the folder's permissions and free space",
                    fault.getCause());
        } catch (IOException fault) {
            throw new MojoExecutionException("A file cannot be read; check its permissions: " + fault, fault);
        }
        project.addCompileSourceRoot(outputDirectory.getPath());
    }

    private Recipe recipe() throws IOException, MojoFailureException {
        try {
            GenerateOptions options =
                    GenerateOptions.DEFAULT.withPackage(packageName).withFma(fma);
            Map<Target, Path> folders = new EnumMap<>(Target.class);
            targets.stream()
                    .map(Target::named)
                    .forEach(target ->
                            folders.put(target, targetsDirectory.toPath().resolve(target.word())));
            folders.put(Target.JAVA, outputDirectory.toPath().resolve(packageName.replace('.', '/')));
            String own = templates == null ? "" : Ledger.digestOfAll(templates.toPath());
            return new Recipe(
                    templates == null ? options : options.withTemplates(templates.toPath()),
                    folders,
                    version + fma + folders + own);
        } catch (IllegalArgumentException fault) {
            throw new MojoFailureException("In the plugin's configuration, " + fault.getMessage(), fault);
        }
    }

    private List<Path> specs() throws IOException {
        List<Path> specs = List.of();
        if (sourceDirectory.isDirectory()) {
            try (Stream<Path> files = Files.list(sourceDirectory.toPath())) {
                specs = files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.(ya?ml|json)"))
                        .sorted()
                        .toList();
            }
        }
        if (specs.isEmpty()) {
            getLog().warn("There is no .yaml spec in " + sourceDirectory);
        }
        return specs;
    }
}
