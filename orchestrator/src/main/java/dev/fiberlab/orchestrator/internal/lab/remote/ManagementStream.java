package dev.fiberlab.orchestrator.internal.lab.remote;

import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.process.ManagementClient;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.model.management.Event;
import io.grpc.Status;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stream to one process, and how far the exchange on it has got. Only the arrivals come on another thread. */
final class ManagementStream {
    /** A report, or else the end of the stream with its status. */
    record Arrival(ManagementStream stream, ManagementStreams.@Nullable Reply reply, Status status) {}

    final int speaker;
    final Deque<ManagementStreams.Reply> replies = new ArrayDeque<>();

    /** Told before its first answer. */
    final List<Event> early = new ArrayList<>();

    /** It has answered once. */
    boolean attached;

    /** Its end is no surprise. */
    boolean retired;

    long eventsRead;
    ElementCommand.@Nullable Question unanswered;
    Status status = Status.OK;

    private final ManagementClient client;

    /** The commands that it is not known to have carried out, so that its successor can be given them. */
    private final Deque<ElementCommand> pending = new ArrayDeque<>();

    private long commandsDone;

    /** Opens it, and asks for the time. */
    ManagementStream(
            int speaker,
            NettyLoop loop,
            LabCredentials access,
            InetSocketAddress endpoint,
            Consumer<Arrival> arrivals) {
        this.speaker = speaker;
        client = new ManagementClient(
                loop,
                access,
                endpoint,
                report -> arrivals.accept(
                        new Arrival(this, new ManagementStreams.Reply(report, System.nanoTime()), Status.OK)),
                end -> arrivals.accept(new Arrival(this, null, end)));
        client.send(0, ElementCommand.Question.TIME);
    }

    void send(long notBeforeNanos, ElementCommand command) {
        if (command instanceof ElementCommand.Question question) {
            unanswered = question;
        } else {
            pending.add(command);
        }
        client.send(notBeforeNanos, command);
    }

    void count(ElementReport report) {
        eventsRead += report.events().size();
        for (; commandsDone < report.commandsDone(); commandsDone++) {
            pending.remove();
        }
    }

    /** Ends this stream, and gives the other one all that was left undone or unanswered here. */
    void handOverTo(ManagementStream successor) {
        retired = true;
        close();
        successor.replies.addAll(replies);
        pending.forEach(command -> successor.send(0, command));
        if (unanswered != null) {
            successor.send(0, unanswered);
        }
    }

    void close() {
        client.close();
    }
}
