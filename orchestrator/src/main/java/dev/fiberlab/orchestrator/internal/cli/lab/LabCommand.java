package dev.fiberlab.orchestrator.internal.cli.lab;

import com.google.protobuf.Message;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonClient;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that makes one call to a lab, and prints the answer. */
abstract class LabCommand<T extends Message> implements Callable<Integer> {
    @Mixin
    private LabNameOption lab;

    @Mixin
    private Output output;

    abstract T send(LabServiceGrpc.LabServiceBlockingStub lab);

    abstract void print(T answer, PrintWriter out);

    /** The value of an option, if it was given. */
    static <V> Optional<V> option(String command, String name, @Nullable String text, Function<String, V> parser) {
        return Optional.ofNullable(text).map(given -> new Location(command, 0).parse(name, given, parser));
    }

    int exitStatus(T answer) {
        return ExitStatus.SUCCESS;
    }

    @Override
    public final Integer call() {
        T answer = DaemonClient.call(lab.folder(), this::send);
        if (output.wantsJson()) {
            output.printJson(ApiJson.document(answer));
        } else {
            print(answer, output.out());
        }
        return exitStatus(answer);
    }
}
