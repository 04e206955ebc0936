package dev.polesmith.engine;

import dev.polesmith.design.Design;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a generated class in this JVM, on a thread of its own in case it never returns. */
final class JavaHost implements Host {
    private final Design design;
    private final Workshop workshop;
    private final JavaFilter filter;

    JavaHost(Design design, Workshop workshop) throws IOException, EngineFault {
        this.design = design;
        this.workshop = workshop;
        this.filter = new JavaFilter(design, Files.readString(workshop.file("filter/" + design.name() + ".java")));
    }

    @Override
    public List<double[]> run(List<Take> takes) throws EngineFault {
        FutureTask<List<double[]>> task = new FutureTask<>(() -> {
            List<double[]> outputs = new ArrayList<>();
            for (Take take : takes) {
                outputs.addAll(filter.run(take));
            }
            return outputs;
        });
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(workshop.timeFor(Host.work(design, takes)).toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException fault) {
            Throwable cause =
                    fault.getCause() instanceof InvocationTargetException call ? call.getCause() : fault.getCause();
            throw new EngineFault("the class failed with " + cause);
        } catch (TimeoutException late) {
            throw new EngineFault("the class did not finish");
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new EngineFault("the check was interrupted");
        }
    }
}
