package dev.fiberlab.orchestrator.internal.lab.containers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.util.List;
import java.util.Optional;

/**
 * Runs the commands that make a lab's parts. Such a command outlives an orchestrator that is killed, and would go on
 * making them during the removal, so the lab's folder says which one is running.
 */
final class TrackedCommands {
    private static final String NOTE = "making.json";
    private static final String PID = "pid";

    private final Docker engine;
    private final LabFolder folder;

    TrackedCommands(Docker engine, LabFolder folder) {
        this.engine = engine;
        this.folder = folder;
        engine.noteIn(folder);
    }

    /** The command must name the lab's project, by which it is known again. */
    void make(String goal, List<String> command) {
        DockerAdvice.check(
                goal,
                engine.run(
                        command,
                        Docker.SLOW,
                        process -> folder.writeJson(
                                NOTE, JsonNodeFactory.instance.objectNode().put(PID, process.pid()))));
        folder.writeJson(NOTE, JsonNodeFactory.instance.objectNode());
    }

    /** Returns whether a command was cut short, now or earlier. The engine may then still be at work on its orders. */
    static boolean stop(LabFolder folder, String project) {
        Optional<JsonNode> pid = folder.readJson(NOTE).map(note -> note.get(PID));
        pid.flatMap(number -> ProcessHandle.of(number.asLong()))
                .filter(process -> process.info().commandLine().orElse("").contains(project))
                .ifPresent(Subprocess::end);
        return pid.isPresent();
    }
}
