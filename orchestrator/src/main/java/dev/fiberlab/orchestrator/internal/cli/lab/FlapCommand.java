package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.lab.scenario.Flap;
import dev.fiberlab.proto.internal.v1.FaultResult;
import dev.fiberlab.proto.internal.v1.FlapRequest;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "flap", sortOptions = false, description = "Cut and repair a link of a running lab several times.")
public final class FlapCommand extends FaultCommand {
    @Option(names = "--count", paramLabel = "N", description = "How many cuts. Default: 3.")
    private @Nullable String count;

    @Option(names = "--down", paramLabel = "TIME", description = "How long each lasts. Default: 100ms.")
    private @Nullable String down;

    @Option(names = "--up", paramLabel = "TIME", description = "The time between two. Default: 100ms.")
    private @Nullable String up;

    @Override
    FaultResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
        FlapRequest.Builder flap = FlapRequest.newBuilder().setFault(request().getFault());
        option("flap", "--count", count, Flap::parseCount).ifPresent(flap::setCount);
        option("flap", "--down", down, Flap::parseNanos).ifPresent(nanos -> flap.setDownMs(nanos / 1e6));
        option("flap", "--up", up, Flap::parseNanos).ifPresent(nanos -> flap.setUpMs(nanos / 1e6));
        return lab.flap(flap.build());
    }

    @Override
    void print(FaultResult result, PrintWriter out) {
        printRecovery("Flapped", result, out);
    }
}
