package dev.fiberlab.orchestrator.internal.lab.hosting;

import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** The processes or containers in which the speakers of one lab run. They are removed by what the lab's folder says of them. */
public interface RuntimeDriver {
    /** Starts them all, and need not wait until they listen. Throws {@link MachineException} if it cannot. */
    void start(LabConfig lab);

    /** Where the orchestrator reaches a speaker, on loopback. */
    InetSocketAddress endpoint(int speaker);

    /** Whether speakers are to dial each other at their {@link #endpoint}, since their configs name no address. */
    boolean dialsEndpoints();

    /** Valid after the start. */
    LabCredentials access();

    /** Why a speaker has stopped and what to do about it, or null if it runs or is still to start. May be slow. */
    @Nullable
    String trouble(int speaker);
}
