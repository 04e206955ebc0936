package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntToDoubleFunction;

/** Runs a generated class in this JVM, on a thread of its own in case it never returns. */
record JavaHost(Design design, EngineSandbox sandbox, JavaFilter filter) implements Host {

    JavaHost(Design design, EngineSandbox sandbox) throws IOException {
        this(
                design,
                sandbox,
                new JavaFilter(design, Files.readString(sandbox.file("filter/" + design.name() + ".java"))));
    }

    @Override
    public List<double[]> run(List<TestSignals> takes) throws EngineFault {
        return inTime(takes, () -> {
            List<double[]> outputs = new ArrayList<>();
            for (TestSignals take : takes) {
                outputs.addAll(filter.run(take));
            }
            return outputs;
        });
    }

    @Override
    public List<UnusualCall> runVariants(TestSignals take) throws EngineFault {
        List<IntToDoubleFunction> faint = Lists.map(
                take.inputs(),
                input -> n -> n < UnusualCall.FADED_LENGTH ? UnusualCall.FADED * input.applyAsDouble(n) : 0);
        TestSignals faded = new TestSignals(take.rate(), take.length(), faint, take.controls());
        return inTime(List.of(take), () -> {
            List<double[]> usual = filter.run(take);
            return List.of(
                    new UnusualCall("one sample a call", filter.run(take, 1), usual),
                    new UnusualCall("all samples in one call", filter.run(take, take.length()), usual),
                    UnusualCall.fadedInBlocks(filter.run(faded, take.length())));
        });
    }

    private <T> T inTime(List<TestSignals> takes, Callable<T> work) throws EngineFault {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(sandbox.timeFor(Host.work(design, takes)).toMillis(), TimeUnit.MILLISECONDS);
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
