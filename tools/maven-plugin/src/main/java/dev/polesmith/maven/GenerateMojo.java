package dev.polesmith.maven;

import dev.polesmith.api.GenerateOptions;
import dev.polesmith.api.Target;
import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.WriteFault;
import dev.polesmith.generate.Targets;
import dev.polesmith.target.FileKind;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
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

    /** The folder of the specs, which end in .yaml, .yml or .json. A folder inside it is a subpackage. */
    @Parameter(property = "polesmith.sourceDirectory", defaultValue = "${project.basedir}/src/main/filters")
    private File sourceDirectory;

    /** The package of the classes. */
    @Parameter(property = "polesmith.packageName", defaultValue = "filters")
    private String packageName;

    /** An interface of your own for the classes to implement. */
    @Parameter(property = "polesmith.implements", alias = "implements")
    private String interfaceName = "";

    /** The source root that the classes go into. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/polesmith")
    private File outputDirectory;

    /** What to write besides Java: any other target, such as csound, supercollider, pd or c. */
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

    /** Whether to replace edited files, keeping each as FILE.old, and those of other specs. */
    @Parameter(property = "polesmith.force", defaultValue = "false")
    private boolean force;

    /** Whether to generate nothing. The classes of an earlier build are still compiled. */
    @Parameter(property = "polesmith.skip", defaultValue = "false")
    private boolean skip;

    /** Maven makes the mojo, and sets its parameters. */
    public GenerateMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        project.addCompileSourceRoot(outputDirectory.getPath());
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        try {
            BuildOptions recipe = recipe();
            String key = BuildRecord.digest(execution + "\n" + sourceDirectory + "\n" + outputDirectory);
            Path ledger = Path.of(project.getBuild().getDirectory(), "polesmith-state", key);
            List<Path> specs = specs();
            OutputUpdate update =
                    new OutputUpdate(specs, new OutputUpdate.Force(force, "`-Dpolesmith.force`", this::isScratch));
            List<String> faults = new Build(recipe, BuildRecord.read(ledger), update, getLog()).run(specs);
            if (!faults.isEmpty()) {
                throw new MojoFailureException("The filters have errors:\n" + String.join("\n", faults) + "\n");
            }
        } catch (WriteFault fault) {
            throw new MojoExecutionException(
                    fault.file() + ": " + fault.getMessage() + "; check the folder's permissions and free space",
                    fault.getCause());
        } catch (IOException | UncheckedIOException fault) {
            throw new MojoExecutionException("A file cannot be read; check its permissions: " + fault, fault);
        }
    }

    /** A filter in the build's own folder follows its spec, so that a damaged file never stops the build. */
    private boolean isScratch(Path file) {
        return file.normalize()
                        .startsWith(Path.of(project.getBuild().getDirectory()).normalize())
                && !Targets.isKind(file, FileKind::companion);
    }

    private BuildOptions recipe() throws IOException, MojoFailureException {
        try {
            GenerateOptions options = GenerateOptions.DEFAULT
                    .withPackage(packageName)
                    .withInterface(interfaceName)
                    .withFma(fma);
            Map<Target, Path> folders = new EnumMap<>(Target.class);
            Path top = targetsDirectory.toPath();
            targets.stream().map(Target::named).forEach(target -> folders.put(target, top.resolve(target.word())));
            folders.put(Target.JAVA, outputDirectory.toPath().resolve(packageName.replace('.', '/')));
            String own = templates == null ? "" : BuildRecord.digestOfAll(templates.toPath());
            GenerateOptions chosen = templates == null ? options : options.withTemplates(templates.toPath());
            String recipe = version + packageName + " " + interfaceName + " " + fma + folders + own;
            return new BuildOptions(sourceDirectory.toPath(), packageName, chosen, folders, recipe);
        } catch (IllegalArgumentException fault) {
            throw new MojoFailureException("In the plugin's configuration, " + fault.getMessage(), fault);
        }
    }

    private List<Path> specs() throws IOException {
        List<Path> specs = List.of();
        if (sourceDirectory.isDirectory()) {
            Path top = sourceDirectory.toPath();
            try (Stream<Path> files = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
                specs = files.filter(file -> !Files.isDirectory(file) && isSpec(top.relativize(file)))
                        .sorted()
                        .toList();
            }
        }
        if (specs.isEmpty()) {
            getLog().warn("There is no .yaml spec in " + sourceDirectory);
        }
        return specs;
    }

    /** Hidden files and folders belong to editors and version control. */
    private static boolean isSpec(Path file) {
        String path = "/" + file.toString().replace(File.separatorChar, '/');
        return !path.contains("/.") && path.matches("(?i).*\\.(ya?ml|json)");
    }
}
