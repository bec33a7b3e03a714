package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Runs the switch of a speaker whose process is dead, in the orchestrator's JVM. It is told and asked as any element is. */
public final class DetachedSwitch implements AutoCloseable {
    private final ElementHost host;

    public DetachedSwitch(ElementConfig config, LabCredentials access) throws IOException {
        host = new ElementHost(config, 0, access, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null);
        host.takeCommands();
    }

    public InetSocketAddress address() {
        return host.address();
    }

    @Override
    public void close() {
        host.close();
    }
}
