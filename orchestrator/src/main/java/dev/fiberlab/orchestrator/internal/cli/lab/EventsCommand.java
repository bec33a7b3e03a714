package dev.fiberlab.orchestrator.internal.cli.lab;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonClient;
import dev.fiberlab.proto.internal.v1.LabEvent;
import dev.fiberlab.proto.internal.v1.StreamEventsRequest;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "events", sortOptions = false, description = "List what has happened in a running lab.")
public final class EventsCommand implements Callable<Integer> {
    @Option(
            names = {"-f", "--follow"},
            description = "Go on with new events until Ctrl-C. With --json, each is one line.")
    private boolean follow;

    @Option(names = "--last", paramLabel = "N", description = "Start with only this many of the events so far.")
    private @Nullable String last;

    @Mixin
    private LabNameOption lab;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        StreamEventsRequest.Builder request = StreamEventsRequest.newBuilder().setFollow(follow);
        if (last != null) {
            request.setLast(new Location("events", 0)
                    .parse("--last", last, text -> Numbers.integer(text, 0, Integer.MAX_VALUE)));
        }
        return DaemonClient.call(lab.folder(), daemon -> {
            print(daemon.streamEvents(request.build()));
            return ExitStatus.SUCCESS;
        });
    }

    private void print(Iterator<LabEvent> events) {
        if (output.wantsJson() && !follow) {
            ObjectNode document = ApiJson.document();
            ArrayNode all = document.putArray("events");
            events.forEachRemaining(event -> all.add(ApiJson.of(event)));
            output.printJson(document);
            return;
        }
        if (!output.wantsJson()) {
            output.out().println(LabPhrases.eventHeadings());
        }
        // The reader of a pipe may have seen enough.
        while (!output.out().checkError() && events.hasNext()) {
            LabEvent event = events.next();
            output.out().println(output.wantsJson() ? ApiJson.document(event).toString() : LabPhrases.event(event));
        }
    }
}
