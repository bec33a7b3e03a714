package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.terminal.CommandRunner;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonProcess;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main class of the process that {@code up} leaves behind. Its errors and exit status are those of any command. */
@Command(name = "daemon")
public final class DaemonMain implements Callable<Integer> {
    @Mixin
    private LabNameOption lab;

    @Mixin
    private DaemonOptions options;

    @Mixin
    private Output output;

    public static void main(String[] args) {
        CommandRunner.exit(() -> new CommandLine(new DaemonMain()), args);
    }

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter up = output.out();
        new LabDaemon(lab.folder(), options.options())
                .run(
                        step -> up.println(DaemonProcess.STEP + Names.printable(step)),
                        () -> up.println(DaemonProcess.READY));
        return ExitStatus.SUCCESS;
    }
}
